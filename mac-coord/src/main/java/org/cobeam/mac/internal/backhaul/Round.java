package org.cobeam.mac.internal.backhaul;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.jspecify.annotations.Nullable;

/** One round of coordination in one cluster: an agent for each cell and subband, and the messages between them. */
final class Round implements Exchange {
    /** Carries a round's messages and hears of its progress. */
    interface Courier {
        /** Takes an envelope, a cell's own too. If it answers {@code LATER}, it must run the envelope when it arrives. */
        Delivery carry(Envelope envelope);

        void decided(Round round, int subband, int cell);

        /** Tells that no message of the round is under way any more. */
        void settled(Round round);
    }

    enum Delivery {
        NOW,
        LATER,
        NEVER
    }

    private final Courier courier;
    private final Roster[] rosters;
    private final CellView[][] views;
    private final Agent[][] agents;
    private final boolean[][] decided;
    private final boolean[] live;
    private final Recycler<BitBuffer> buffers = new Recycler<>(BitBuffer::new);
    private final Recycler<Envelope> envelopes = new Recycler<>(() -> new Envelope(this));
    private final @Nullable Envelope[] outgoing;
    private final ArrayDeque<Envelope> arrived = new ArrayDeque<>();
    private final boolean[] started;

    /** What has reached cells whose agents have not started yet. */
    private final List<Envelope> early = new ArrayList<>();

    private int firstUnsent;
    private int underWay;
    private int actingCell;
    private int actingSubband;

    @Nullable
    RollCall rollCall;

    long startNs;
    long heldUntilNs;

    Round(Cluster cluster, int subbands, int mostUsers, CellView.Terms terms, Supplier<Agent> maker, Courier courier) {
        this.courier = courier;
        rosters = new Roster[subbands];
        views = new CellView[subbands][cluster.size()];
        agents = new Agent[subbands][cluster.size()];
        decided = new boolean[subbands][cluster.size()];
        live = new boolean[subbands];
        outgoing = new Envelope[cluster.size()];
        started = new boolean[cluster.size()];
        for (int subband = 0; subband < subbands; subband++) {
            rosters[subband] = new Roster(cluster, mostUsers);
            for (int cell = 0; cell < cluster.size(); cell++) {
                views[subband][cell] = new CellView(terms, rosters[subband]);
                agents[subband][cell] = maker.get();
            }
        }
    }

    Roster roster(int subband) {
        return rosters[subband];
    }

    CellView view(int subband, int cell) {
        return views[subband][cell];
    }

    Agent agent(int subband, int cell) {
        return agents[subband][cell];
    }

    boolean isLive(int subband) {
        return live[subband];
    }

    void setLive(int subband, boolean takesPart) {
        live[subband] = takesPart;
    }

    boolean hasDecided(int subband, int cell) {
        return decided[subband][cell];
    }

    boolean isSettled() {
        return underWay == 0;
    }

    /** Starts the agents of the live subbands in all cells at once. Their rosters and views must be filled. */
    void start() {
        open();
        for (int cell = 0; cell < started.length; cell++) {
            start(cell);
        }
        deliverArrived();
    }

    /** Forgets the last round. No cell has started yet. */
    void open() {
        buffers.takeBackAll();
        envelopes.takeBackAll();
        early.clear();
        firstUnsent = 0;
        Arrays.fill(started, false);
        for (boolean[] ofSubband : decided) {
            Arrays.fill(ofSubband, false);
        }
    }

    /** Starts one cell's agents, whose views must be filled. Call {@link #deliverArrived} afterwards. */
    void start(int cell) {
        started[cell] = true;
        actingCell = cell;
        for (actingSubband = 0; actingSubband < live.length; actingSubband++) {
            if (live[actingSubband]) {
                agents[actingSubband][cell].start(views[actingSubband][cell], this);
            }
        }
        post();
        for (int i = 0; i < early.size(); i++) {
            if (early.get(i).to == cell) {
                arrived.add(early.get(i));
            }
        }
    }

    /** Keeps the round unsettled until {@link #parcelArrived}. */
    void expectParcel() {
        underWay++;
    }

    void parcelArrived() {
        underWay--;
        deliverArrived();
    }

    void arrive(Envelope envelope) {
        arrived.add(envelope);
        parcelArrived();
    }

    @Override
    public MessageWriter send(int toCell, int step) {
        BitBuffer buffer = newBuffer(step);
        envelopeTo(Objects.checkIndex(toCell, outgoing.length)).add(actingSubband, buffer);
        return buffer;
    }

    @Override
    public MessageWriter sendToAll(int step) {
        BitBuffer buffer = newBuffer(step);
        for (int cell = 0; cell < outgoing.length; cell++) {
            envelopeTo(cell).add(actingSubband, buffer);
        }
        return buffer;
    }

    @Override
    public void decide() {
        if (!decided[actingSubband][actingCell]) {
            decided[actingSubband][actingCell] = true;
            courier.decided(this, actingSubband, actingCell);
        }
    }

    private BitBuffer newBuffer(int step) {
        BitBuffer buffer = buffers.take();
        buffer.reset(actingCell, step);
        return buffer;
    }

    private Envelope envelopeTo(int cell) {
        Envelope envelope = outgoing[cell];
        if (envelope == null) {
            envelope = envelopes.take();
            envelope.reset(actingCell, cell);
            outgoing[cell] = envelope;
        }
        return envelope;
    }

    private void post() {
        while (firstUnsent < envelopes.used()) {
            Envelope envelope = envelopes.get(firstUnsent++);
            outgoing[envelope.to] = null;
            Delivery delivery = courier.carry(envelope);
            if (delivery == Delivery.NOW) {
                arrived.add(envelope);
            } else if (delivery == Delivery.LATER) {
                underWay++;
            }
        }
    }

    void deliverArrived() {
        for (Envelope envelope = arrived.poll(); envelope != null; envelope = arrived.poll()) {
            if (!started[envelope.to]) {
                early.add(envelope);
                continue;
            }
            actingCell = envelope.to;
            for (int i = 0; i < envelope.parts.size(); i++) {
                actingSubband = envelope.subbands[i];
                BitBuffer message = envelope.parts.get(i);
                message.rewind();
                agents[actingSubband][actingCell].receive(views[actingSubband][actingCell], message, this);
            }
            post();
        }
        if (underWay == 0) {
            courier.settled(this);
        }
    }
}
