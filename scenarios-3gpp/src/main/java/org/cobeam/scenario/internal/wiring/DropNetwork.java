package org.cobeam.scenario.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.cobeam.core.Host;
import org.cobeam.core.PacketPort;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.spi.Downlink;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.UserQueue;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.spi.scheduling.Overseer;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.channel.DropChannels;
import org.cobeam.scenario.internal.traffic.UserFlow;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DropRun;
import org.cobeam.scenario.spi.settings.PacketSettings;
import org.cobeam.scenario.spi.settings.Settings;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** One packet-level drop: a deployment with its fading, MAC and traffic. */
public final class DropNetwork implements DropRun {
    private final Deployment deployment;
    private final Host host;
    private final Window window;
    private final Downlink downlink;
    private final Choice<Traffic> traffic;
    private final RandomKey trafficKey;
    private boolean started;
    private @Nullable DropResult result;

    public DropNetwork(
            Settings settings,
            Composition seams,
            Deployment deployment,
            DropChannels fading,
            SchemeUse scheme,
            Host host,
            RandomKey key) {
        this.deployment = deployment;
        this.host = host;
        Carrier carrier = settings.carrier();
        PacketSettings packets = settings.packets();
        long startNs = carrier.slotsIn(packets.warmUpNs()) * carrier.slotNs();
        window = new Window(startNs, startNs + carrier.slotsIn(packets.durationNs()) * carrier.slotNs());
        Radio radio = seams.radio().open(deployment, key, fading.forScheme(deployment));
        downlink = StandardMac.downlink(packets.mac(), seams.mac(), radio, scheme, window, host, key.child("mac"));
        traffic = packets.traffic();
        trafficKey = key.child("traffic");
    }

    @Override
    public int cells() {
        return deployment.cells();
    }

    @Override
    public int users() {
        return deployment.users();
    }

    @Override
    public int servingCell(int user) {
        return deployment.servingCell(Objects.checkIndex(user, users()));
    }

    @Override
    public <E> void subscribe(String trace, Class<E> type, Consumer<? super E> listener) {
        downlink.traces().named(trace).subscribe(type, listener);
    }

    @Override
    public PacketPort port() {
        return downlink;
    }

    @Override
    public void oversee(Overseer overseer) {
        downlink.oversee(overseer);
    }

    @Override
    public void start() {
        if (started) {
            throw new IllegalStateException("the network has already been started");
        }
        started = true;
        List<Flow> flows = new ArrayList<>();
        for (UserQueue user : downlink.users()) {
            user.setTrafficClass(traffic.type());
            flows.add(new UserFlow(user, servingCell(user.id()), cells(), host, trafficKey));
        }
        downlink.start(traffic.create().open(flows)::offerUntil);
    }

    @Override
    public long endNs() {
        return window.endNs();
    }

    @Override
    public DropResult result() {
        if (result == null) {
            result = downlink.result();
        }
        return result;
    }
}
