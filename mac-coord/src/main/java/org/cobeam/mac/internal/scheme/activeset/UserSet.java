package org.cobeam.mac.internal.scheme.activeset;

import java.util.Arrays;
import org.cobeam.phy.LocalView;

/** A reusable set of a view's users, as bits. Unlike a {@link java.util.BitSet}, it takes a whole word at once. */
final class UserSet {
    private long[] words = new long[1];
    private int size;

    /** Becomes empty, with room for users 0 to {@code users} − 1. */
    void clear(int users) {
        if (capacity() < users) {
            words = new long[(users + Long.SIZE - 1) / Long.SIZE];
        }
        Arrays.fill(words, 0);
        size = 0;
    }

    /** Adds a user who is not yet present. */
    void add(int user) {
        words[user >>> 6] |= 1L << user;
        size++;
    }

    void setToAll(int users) {
        clear(users);
        for (int word = 0; word * Long.SIZE < users; word++) {
            words[word] = -1L >>> Math.max(0, (word + 1) * Long.SIZE - users);
        }
        size = users;
    }

    void setTo(UserSet other) {
        clear(other.capacity());
        System.arraycopy(other.words, 0, words, 0, other.words.length);
        size = other.size;
    }

    /** Becomes the members of another set whose positions are the one bits of a mask. */
    void setToPart(UserSet other, int mask) {
        if (words.length == 1 && other.words.length == 1 && (other.words[0] & (other.words[0] + 1)) == 0) {
            // The other set has no gaps, so positions are users.
            words[0] = mask;
            size = Integer.bitCount(mask);
            return;
        }
        clear(other.capacity());
        for (int user = other.next(0), rest = mask; rest != 0; user = other.next(user + 1), rest >>>= 1) {
            if ((rest & 1) == 1) {
                add(user);
            }
        }
    }

    int size() {
        return size;
    }

    /** Returns the first member from a user on, or −1. */
    int next(int user) {
        for (int word = user >>> 6; word < words.length; word++) {
            long rest = word == user >>> 6 ? words[word] & (-1L << user) : words[word];
            if (rest != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return -1;
    }

    /** Returns the member at a place in rising order. */
    int member(int position) {
        int user = next(0);
        for (int i = 0; i < position; i++) {
            user = next(user + 1);
        }
        return user;
    }

    int capacity() {
        return words.length * Long.SIZE;
    }

    boolean sameAs(UserSet other) {
        return Arrays.equals(words, other.words);
    }

    boolean has(int user) {
        return bit(user) == 1;
    }

    /** Returns 1 for a member, else 0. */
    int bit(int user) {
        return (int) (words[user >>> 6] >>> user) & 1;
    }

    /** Returns how many members a cell serves: they share its power equally. */
    int streams(LocalView view, int cell) {
        return countFrom(view.firstUser(cell), view.userCount(cell));
    }

    /** Returns the members among so many users from a first one. */
    int countFrom(int first, int users) {
        if (users == 1) {
            return bit(first);
        }
        int count = 0;
        for (int user = first; user < first + users; user++) {
            count += bit(user);
        }
        return count;
    }
}
