package org.cobeam.mac.internal.slot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.internal.backhaul.Coordination;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.view.Roster;

/** One cell's choice of users: those planned for a decision that holds, else retransmissions, then the scheduler's. */
final class MacCell implements CellState {
    private final int id;
    private final MacContext context;
    private final List<MacUser> allUsers;

    private final RandomStream random;
    private final List<MacUser> candidates = new ArrayList<>();
    private final List<UserState> readOnlyCandidates = Collections.unmodifiableList(candidates);
    private final SlotAllocation proposal;
    private final SlotAllocation served;
    private final boolean[] held;
    private boolean proposed;

    MacCell(int id, MacContext context, List<MacUser> allUsers) {
        this.id = id;
        this.context = context;
        this.allUsers = allUsers;

        random = context.key().child("scheduler").child(id).stream();
        Carrier carrier = context.radio().carrier();
        proposal = new SlotAllocation(
                allUsers, candidates, carrier, context.settings().streamsPerCell());
        served = new SlotAllocation(
                allUsers, candidates, carrier, context.settings().streamsPerCell());
        held = new boolean[carrier.subbands()];
    }

    void beginSlot() {
        candidates.clear();
        proposed = false;
    }

    /** Takes one of the cell's users as a candidate of this slot, if it has something to send. */
    void consider(MacUser user) {
        boolean hasData = user.sendableBytes() > 0 || user.transmitter.retransmissionSubbands() > 0;
        user.position = hasData ? candidates.size() : -1;
        if (hasData) {
            candidates.add(user);
        }
    }

    /** Returns the scheduler's choice, for which it is asked at most once a slot. */
    SlotAllocation proposal(Scheduler scheduler) {
        if (!proposed) {
            proposed = true;
            proposal.clear();
            try {
                if (!candidates.isEmpty()) {
                    scheduler.schedule(this, proposal);
                }
            } catch (RuntimeException e) {
                throw new IllegalStateException(
                        "scheduler '" + context.settings().scheduler().type() + "' failed in cell " + id + " at "
                                + nowNs() / 1e6 + " ms: " + e.getMessage(),
                        e);
            }
        }
        return proposal;
    }

    SlotAllocation served() {
        return served;
    }

    /** Chooses this slot's users. The cell is number {@code index} in its cluster. */
    void choose(Scheduler scheduler, Coordination coordination, int index) {
        served.clear();
        if (candidates.isEmpty()) {
            return;
        }
        boolean allHeld = true;
        for (int subband = 0; subband < held.length; subband++) {
            Roster plan = coordination.heldPlan(subband, index);
            if (plan != null) {
                keepToPlan(subband, plan, index);
            }
            held[subband] = served.count(subband) > 0;
            allHeld &= held[subband];
        }
        if (allHeld) {
            return;
        }
        SlotAllocation wanted = proposal(scheduler);
        for (int position = 0; position < candidates.size(); position++) {
            placeRetransmissions(candidates.get(position), wanted);
        }
        for (int subband = 0; subband < held.length; subband++) {
            for (int stream = 0;
                    stream < wanted.count(subband) && !held[subband] && !served.isFull(subband);
                    stream++) {
                MacUser user = wanted.user(subband, stream);
                // A scheduler may give a user more than it needs, unless the plan or a retransmission changed the
                // picture.
                if (!served.has(subband, user) && (served.needsMore(user) || user.sendableBytes() > 0)) {
                    served.add(subband, user);
                }
            }
        }
    }

    private void keepToPlan(int subband, Roster plan, int index) {
        for (int planned = plan.firstUser(index); planned < plan.firstUser(index + 1); planned++) {
            MacUser user = allUsers.get(plan.userId(planned));
            if (user.cell == id && user.position >= 0 && served.needsMore(user)) {
                served.add(subband, user);
            }
        }
    }

    /** Takes subbands from other users only after those that the scheduler gave this user, or nobody. */
    private void placeRetransmissions(MacUser user, SlotAllocation wanted) {
        for (int pass = 0; pass < 2 && served.owesRetransmission(user); pass++) {
            for (int subband = 0; subband < held.length && served.owesRetransmission(user); subband++) {
                boolean displaces = wanted.count(subband) > 0 && !wanted.has(subband, user);
                if (displaces == (pass == 1)
                        && !held[subband]
                        && !served.isFull(subband)
                        && !served.has(subband, user)) {
                    served.add(subband, user);
                }
            }
        }
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public long nowNs() {
        return context.host().nowNs();
    }

    @Override
    public int subbands() {
        return held.length;
    }

    @Override
    public int streams() {
        return context.settings().streamsPerCell();
    }

    @Override
    public List<UserState> users() {
        return readOnlyCandidates;
    }

    @Override
    public RandomStream random() {
        return random;
    }
}
