package org.cobeam.mac.internal.scheme;

import org.cobeam.phy.LocalView;

/** The users that a round was started for, so that its decision can be applied to a later slot's users. */
public final class PlannedUsers {
    private int[] ids = new int[0];
    private int count;
    private int firstOwn;
    private int endOwn;

    public void remember(LocalView view) {
        count = view.users();
        firstOwn = view.firstUser(view.cell());
        endOwn = firstOwn + view.userCount(view.cell());
        if (ids.length < count) {
            ids = new int[count];
        }
        for (int user = 0; user < count; user++) {
            ids[user] = view.userId(user);
        }
    }

    /** Returns the number that a user of a later view had in the round, or −1 if it was not planned. */
    public int indexOf(LocalView view, int user) {
        int id = view.userId(user);
        if (user < count && ids[user] == id) {
            return user;
        }
        for (int planned = 0; planned < count; planned++) {
            if (ids[planned] == id) {
                return planned;
            }
        }
        return -1;
    }

    /** Tells whether a number of the round is that of one of this cell's users. Since then, others may have been handed over to it. */
    public boolean wasOwn(int planned) {
        return planned >= firstOwn && planned < endOwn;
    }

    /** Returns the number of cells that serve a user. */
    public static int activeCells(LocalView view) {
        int active = 0;
        for (int cell = 0; cell < view.cells(); cell++) {
            active += view.userCount(cell) > 0 ? 1 : 0;
        }
        return active;
    }
}
