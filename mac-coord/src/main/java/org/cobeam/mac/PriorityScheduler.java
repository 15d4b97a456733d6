package org.cobeam.mac;

import java.util.List;

/** A scheduler that gives each subband to the users of highest priority who still need it. Ties go to the lower id. */
@FunctionalInterface
@SuppressWarnings("FunctionalInterfaceMethodChanged") // A ranking is meant to stand in for a whole scheduler.
public interface PriorityScheduler extends Scheduler {
    /** Returns a user's claim on a subband; any number but NaN. */
    double priority(UserState user, int subband);

    /** Returns how much coordination should value the user's rate. By default it is proportionally fair. */
    default double weight(UserState user) {
        return user.fairWeight();
    }

    @Override
    default void schedule(CellState cell, Allocation allocation) {
        List<UserState> users = cell.users();
        for (int subband = 0; subband < cell.subbands(); subband++) {
            for (int stream = 0; stream < cell.streams(); stream++) {
                UserState best = null;
                double highest = Double.NEGATIVE_INFINITY;
                for (int i = 0; i < users.size(); i++) {
                    UserState user = users.get(i);
                    double priority = priority(user, subband);
                    if (Double.isNaN(priority)) {
                        throw new IllegalArgumentException("the priority of user " + user.id() + " is NaN");
                    }
                    if ((best == null || priority > highest)
                            && allocation.needsMore(user)
                            && !allocation.has(subband, user)
                            && cell.mayServe(subband, user)) {
                        best = user;
                        highest = priority;
                    }
                }
                if (best != null) {
                    allocation.add(subband, best, weight(best));
                }
            }
        }
    }
}
