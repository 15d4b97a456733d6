package org.cobeam.mac.internal.slot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.cobeam.core.Host;
import org.cobeam.core.Packet;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.internal.backhaul.AgentRounds;
import org.cobeam.mac.internal.backhaul.Announcements;
import org.cobeam.mac.internal.backhaul.ClusterContext;
import org.cobeam.mac.internal.backhaul.ClusterRounds;
import org.cobeam.mac.internal.backhaul.Coordination;
import org.cobeam.mac.internal.harq.LinkLayer;
import org.cobeam.mac.internal.meter.NetworkMeter;
import org.cobeam.mac.internal.scheme.local.MaxSlnr;
import org.cobeam.mac.spi.Downlink;
import org.cobeam.mac.spi.MacSeams;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.Traces;
import org.cobeam.mac.spi.UserQueue;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.spi.scheduling.Overseer;
import org.cobeam.mac.spi.settings.CoordinationSettings;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.mac.trace.HandoverEvent;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.CellView;
import org.jspecify.annotations.Nullable;

/** The slot loop of one network: traffic → queue → scheduler → coordination → beams → SINR → link → receiver. */
public final class SlotLoop implements Downlink {
    private final MacContext context;
    private final Radio radio;
    private final List<MacUser> users = new ArrayList<>();
    private final List<MacCell> cells = new ArrayList<>();
    private final List<MacCluster> clusters = new ArrayList<>();
    private final List<Cluster> groups;
    private final LinkTrace linkTrace;
    private final AirInterface air;
    private final QualityReports reports;
    private final IntPredicate isAbsent;
    private final boolean exchanges;
    private final long periodSlots;

    private final Runnable runSlot = this::runSlot;
    private final Runnable wakeUp = this::wakeUp;
    private Consumer<Packet> receiver = packet -> {};
    private LongConsumer traffic = nowNs -> {};
    private @Nullable Overseer overseer;
    private long slot;
    private boolean moved;
    private long visits;

    public SlotLoop(
            MacSettings settings, MacSeams seams, Radio radio, SchemeUse use, Window window, Host host, RandomKey key) {
        this.radio = radio;
        Carrier carrier = radio.carrier();
        LinkLayer link =
                settings.link().create().open(carrier, radio.model().knowledge().overheadElements());
        context = new MacContext(
                settings,
                seams,
                radio,
                link,
                host,
                key,
                new NetworkMeter(window, carrier.slotNs()),
                new Traces(),
                packet -> receiver.accept(packet));

        periodSlots = carrier.slotsIn(settings.coordination().periodNs());

        for (int user = 0; user < radio.links().users(); user++) {
            users.add(new MacUser(user, context));
        }
        linkTrace = new LinkTrace(radio.links(), users, context.traces().links());
        for (int cell = 0; cell < radio.links().cells(); cell++) {
            cells.add(new MacCell(cell, context, users));
        }
        reports = new QualityReports(context, users);
        Visitors visitors = new Visitors(users);
        isAbsent = visitors::isAbsent;
        Scheme scheme = use.choice().create();

        boolean weighted = settings.coordination().objective() == CoordinationSettings.Objective.WEIGHTED;
        NeighbourNeeds announced = radio.model().announced() ? Announcements.of(scheme) : null;
        exchanges = Announcements.needsRounds(scheme, announced, settings.backhaul());
        ClusterContext shared = new ClusterContext(
                settings.coordination(),
                settings.backhaul(),
                carrier,
                new CellView.Terms(radio.antennas(), link.curve(), weighted, announced != NeighbourNeeds.USERS),
                settings.streamsPerCell(),
                radio.model().layout().userAntennas(),
                link.symbolsPerS() * carrier.downlinkShare() / carrier.subbands(),
                announced,
                visitors,
                scheme.agents(use.setup()),
                radio.knowledge(),
                host,
                context.meter().coordination(),
                context.traces().backhaul());
        groups = Cluster.of(radio.links());
        for (Cluster group : groups) {
            RandomKey clusterKey = key.child("cluster").child(clusters.size());
            // A cluster scheduler may keep state, so each cluster has its own.
            Coordination coordination =
                    scheme instanceof ClusterScheduler && use.choice().create() instanceof ClusterScheduler own
                            ? new ClusterRounds(shared, group, own, use.choice().label(), clusterKey.child("backhaul"))
                            : new AgentRounds(shared, group, clusterKey.child("backhaul"));
            clusters.add(new MacCluster(group, cells, context, coordination, shared.terms(), clusterKey));
        }
        air = new AirInterface(
                context,
                clusters,
                users,
                beamsWithoutDecision(scheme),
                use.choice().label());
    }

    @Override
    public List<? extends UserQueue> users() {
        return Collections.unmodifiableList(users);
    }

    @Override
    public Traces traces() {
        return context.traces();
    }

    @Override
    public void oversee(Overseer newOverseer) {
        overseer = newOverseer;
        cells.forEach(cell -> cell.overseer = newOverseer);
    }

    @Override
    public void start(LongConsumer arrivals) {
        traffic = arrivals;
        context.host().schedule(0, wakeUp);
    }

    @Override
    public boolean send(Packet packet) {
        if (packet.user() < 0 || packet.user() >= users.size()) {
            throw new IllegalArgumentException(
                    "there is no user " + packet.user() + "; the network has " + users.size());
        }
        return users.get(packet.user())
                .queue
                .offer(packet.sizeBytes(), context.host().nowNs(), packet);
    }

    @Override
    public void onDelivery(Consumer<Packet> packetReceiver) {
        receiver = packetReceiver;
    }

    @Override
    public DropResult result() {
        if (slot * radio.carrier().slotNs() <= context.meter().window().endNs()) {
            throw new IllegalStateException("the host stopped before the end of the scenario's duration");
        }
        List<Map<String, Double>> rows = new ArrayList<>();
        for (MacUser user : users) {
            rows.add(user.meter.close(user.id(), user.cell, user.queue.pendingPackets(), user.queue.pendingBytes()));
        }
        return context.meter().result(cells.size(), rows);
    }

    private static LocalScheme beamsWithoutDecision(Scheme scheme) {
        if (scheme instanceof ClusterScheduler scheduler) {
            return scheduler.beams();
        }
        return scheme instanceof LocalScheme local ? local : new MaxSlnr();
    }

    /** Steps behind the messages and packets that arrive at the very instant at which the slot starts. */
    private void wakeUp() {
        context.host().schedule(context.host().nowNs(), runSlot);
    }

    private void runSlot() {
        long nowNs = context.host().nowNs();
        traffic.accept(nowNs);
        for (int user = 0; user < users.size(); user++) {
            users.get(user).transmitter.beginSlot(slot, nowNs);
            users.get(user).rlc.beginSlot(nowNs);
        }
        if (nowNs < context.meter().window().endNs()) {
            move(nowNs);
            reports.exchange(slot);
            serve(nowNs);
            context.host().schedule(nowNs + radio.carrier().slotNs(), wakeUp);
        }
        slot++;
    }

    private void move(long nowNs) {
        boolean changed = radio.links().advanceTo(nowNs);
        linkTrace.update(nowNs, changed);
        if (changed) {
            Cluster.refresh(groups);
            moved = true;
            for (MacUser user : users) {
                int fromCell = user.cell;
                if (radio.links().servingCell(user.id()) != fromCell) {
                    user.attach();
                    if (user.meter.bursts().isAbsent()) {
                        continue;
                    }
                    context.meter().handover(nowNs);
                    context.traces()
                            .handovers()
                            .emit(new HandoverEvent(
                                    nowNs, user.id(), fromCell, user.cell, user.queue.pendingPackets()));
                }
            }
        }
        radio.advanceTo(slot);
    }

    private void serve(long nowNs) {
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.get(cell).beginSlot();
        }
        long visitsBefore = visits;
        visits = 0;
        for (int i = 0; i < users.size(); i++) {
            cells.get(users.get(i).cell).consider(users.get(i));
            visits += users.get(i).visits;
        }
        moved |= visits > visitsBefore;
        if (overseer != null) {
            overseer.beginSlot(cells, users, isAbsent);
        }
        boolean downlink = radio.carrier().isDownlink(slot);
        for (int i = 0; i < clusters.size(); i++) {
            clusters.get(i).beginSlot(slot, moved, exchanges && slot % periodSlots == 0, downlink);
        }
        moved = false;
        if (downlink && context.meter().window().holds(nowNs)) {
            context.meter().slot();
        }
        for (int subband = 0; subband < radio.carrier().subbands() && downlink; subband++) {
            air.transmit(subband, nowNs, reports.listenIn(slot));
        }
        for (int i = 0; i < users.size(); i++) {
            users.get(i).endSlot(slot, nowNs);
        }
    }
}
