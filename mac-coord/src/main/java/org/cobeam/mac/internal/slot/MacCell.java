package org.cobeam.mac.internal.slot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.internal.backhaul.Lineup;
import org.cobeam.mac.internal.backhaul.Orders;
import org.cobeam.mac.spi.scheduling.Overseer;
import org.cobeam.phy.spi.Carrier;
import org.jspecify.annotations.Nullable;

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
    private final Lineup lastServed;
    private final boolean[] held;
    private @Nullable Membership membership;
    private boolean proposed;

    @Nullable
    Overseer overseer;

    /** Whether the scheduler is filling the gaps of a cluster scheduler's plan, rather than saying what it would like. */
    private boolean fillingGaps;

    /** What a cell has from its cluster. */
    private record Membership(Scheduler scheduler, Orders orders, IntFunction<List<Integer>> neighboursUsers) {}

    MacCell(int id, MacContext context, List<MacUser> allUsers) {
        this.id = id;
        this.context = context;
        this.allUsers = allUsers;
        random = context.key().child("scheduler").child(id).stream();
        Carrier carrier = context.radio().carrier();
        proposal = new SlotAllocation(allUsers, candidates, carrier, streams());
        served = new SlotAllocation(allUsers, candidates, carrier, streams());
        lastServed = new Lineup(carrier.subbands(), streams());
        held = new boolean[carrier.subbands()];
    }

    void join(Scheduler scheduler, Orders orders, IntFunction<List<Integer>> neighboursUsers) {
        membership = new Membership(scheduler, orders, neighboursUsers);
    }

    void beginSlot() {
        served.list(lastServed);
        served.clear();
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
    SlotAllocation proposal() {
        if (!proposed) {
            proposed = true;
            proposal.clear();
            try {
                if (!candidates.isEmpty()) {
                    membership().scheduler().schedule(this, proposal);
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

    /** Returns the weight with which the scheduler would serve a user now; the fair weight if it would not. */
    double weightOnRecord(UserState user) {
        for (int subband = 0; subband < held.length; subband++) {
            for (int stream = 0; stream < proposal().count(subband); stream++) {
                if (proposal.user(subband, stream).id() == user.id()) {
                    return proposal.weight(subband, stream);
                }
            }
        }
        return user.fairWeight();
    }

    SlotAllocation served() {
        return served;
    }

    List<Integer> lastServed(int subband) {
        return IntStream.range(0, lastServed.count(subband))
                .mapToObj(stream -> lastServed.userId(subband, stream))
                .toList();
    }

    /** Tells whether the cell has data, but must stay silent on a subband. */
    boolean isSilenced(int subband) {
        return !candidates.isEmpty() && powerLimit(subband) == 0;
    }

    /** Chooses this slot's users. */
    void choose() {
        served.clear();
        if (candidates.isEmpty()) {
            return;
        }
        boolean allHeld = true;
        for (int subband = 0; subband < held.length; subband++) {
            boolean muted = overseer != null && overseer.mutes(id, subband);
            if (!muted) {
                keepToPlan(subband);
            }
            held[subband] = muted || served.count(subband) > 0 || powerLimit(subband) == 0;
            allHeld &= held[subband];
        }
        if (allHeld) {
            return;
        }
        fillingGaps = orders().restrictsScheduler();
        SlotAllocation wanted = proposal();
        fillingGaps = false;
        for (int position = 0; position < candidates.size(); position++) {
            placeRetransmissions(candidates.get(position), wanted);
        }
        for (int subband = 0; subband < held.length; subband++) {
            for (int stream = 0; stream < wanted.count(subband); stream++) {
                MacUser user = wanted.user(subband, stream);
                // A scheduler may give a user more than it needs, unless the plan or a retransmission changed the
                // picture.
                if (hasRoom(subband, user) && (served.needsMore(user) || user.sendableBytes() > 0)) {
                    served.add(subband, user);
                }
            }
        }
    }

    private void keepToPlan(int subband) {
        Orders orders = orders();
        for (int stream = 0; stream < orders.plannedCount(subband); stream++) {
            MacUser user = allUsers.get(orders.plannedUserId(subband, stream));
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
                if (displaces == (pass == 1) && hasRoom(subband, user)) {
                    served.add(subband, user);
                }
            }
        }
    }

    private boolean hasRoom(int subband, MacUser user) {
        return !held[subband]
                && served.count(subband) < Math.min(streams(), orders().streamLimit(subband))
                && !served.has(subband, user)
                && orders().allows(subband, user.id());
    }

    private Membership membership() {
        return Objects.requireNonNull(membership);
    }

    private Orders orders() {
        return membership().orders();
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
    public List<Integer> plannedUsers(int subband) {
        return IntStream.range(0, orders().plannedCount(subband))
                .mapToObj(stream -> orders().plannedUserId(subband, stream))
                .toList();
    }

    @Override
    public double powerLimit(int subband) {
        return orders().powerLimit(subband);
    }

    @Override
    public boolean mayServe(int subband, UserState user) {
        return !fillingGaps
                || (!held[subband]
                        && proposal.count(subband) < orders().streamLimit(subband)
                        && orders().allows(subband, user.id()));
    }

    @Override
    public List<Integer> announcedUsers(int subband) {
        return membership().neighboursUsers().apply(subband);
    }

    @Override
    public RandomStream random() {
        return random;
    }
}
