package org.cobeam.mac.internal.scheme.activeset;

import java.util.Arrays;
import org.cobeam.phy.LocalView;

/** A reusable set of a view's users, in rising order. */
final class UserSet {
    private int[] members = new int[0];
    private boolean[] present = new boolean[0];
    private int size;

    /** Becomes empty, with room for users 0 to {@code users} − 1. */
    void clear(int users) {
        if (present.length < users) {
            members = new int[users];
            present = new boolean[users];
        } else {
            for (int i = 0; i < size; i++) {
                present[members[i]] = false;
            }
        }
        size = 0;
    }

    /** Adds a user above all present ones. */
    void add(int user) {
        members[size++] = user;
        present[user] = true;
    }

    void setToAll(int users) {
        clear(users);
        for (int user = 0; user < users; user++) {
            add(user);
        }
    }

    void setTo(UserSet other) {
        clear(other.capacity());
        for (int i = 0; i < other.size; i++) {
            add(other.members[i]);
        }
    }

    /** Becomes the members of another set whose positions are the one bits of a mask. */
    void setToPart(UserSet other, int mask) {
        clear(other.capacity());
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            add(other.members[Integer.numberOfTrailingZeros(rest)]);
        }
    }

    int size() {
        return size;
    }

    int member(int position) {
        return members[position];
    }

    int capacity() {
        return present.length;
    }

    boolean sameAs(UserSet other) {
        return Arrays.equals(members, 0, size, other.members, 0, other.size);
    }

    boolean has(int user) {
        return present[user];
    }

    /** Returns how many members a cell serves: they share its power equally. */
    int streams(LocalView view, int cell) {
        int count = 0;
        for (int user = view.firstUser(cell), end = user + view.userCount(cell); user < end; user++) {
            count += present[user] ? 1 : 0;
        }
        return count;
    }
}
