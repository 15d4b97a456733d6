package org.cobeam.scenario.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cobeam.core.Host;
import org.cobeam.core.PacketPort;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.core.internal.DropResult;
import org.cobeam.mac.internal.Downlink;
import org.cobeam.mac.internal.MacUser;
import org.cobeam.mac.internal.Radio;
import org.cobeam.mac.internal.meter.Window;
import org.cobeam.phy.internal.Carrier;
import org.cobeam.phy.internal.channel.ChannelSource;
import org.cobeam.phy.internal.channel.FadingField;
import org.cobeam.scenario.Network;
import org.cobeam.scenario.internal.PacketSettings;
import org.cobeam.scenario.internal.Settings;
import org.cobeam.scenario.internal.geometry.Deployment;
import org.cobeam.scenario.internal.traffic.UserFlow;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** One packet-level drop: a deployment with its fading, MAC and traffic. */
final class DropNetwork implements Network {
    private final Deployment deployment;
    private final Host host;
    private final Window window;
    private final Downlink downlink;
    private final Choice<Traffic> traffic;
    private final RandomKey trafficKey;
    private boolean started;
    private @Nullable DropResult result;

    DropNetwork(Settings settings, Deployment deployment, Downlink.SchemeUse scheme, Host host, RandomKey key) {
        this.deployment = deployment;
        this.host = host;
        Carrier carrier = settings.carrier();
        PacketSettings packets = settings.packets();
        long startNs = carrier.slotsIn(packets.warmUpNs()) * carrier.slotNs();
        window = new Window(startNs, startNs + carrier.slotsIn(packets.durationNs()) * carrier.slotNs());
        Supplier<ChannelSource> fading = () -> new FadingField(
                deployment,
                carrier,
                settings.channel(),
                settings.antennas(),
                packets.fading().create().open(carrier, settings.geometry().speedMps()),
                key.child("fast fading"));
        ChannelSource truth = fading.get();
        ChannelSource knowledge = settings.knowledge()
                .open(truth, fading, deployment, carrier, settings.antennas(), key.child("sounding"));
        Radio radio = new Radio(carrier, settings.antennas(), deployment, truth, knowledge);
        downlink = new Downlink(packets.mac(), radio, scheme, window, host, key.child("mac"));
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
    public void start() {
        if (started) {
            throw new IllegalStateException("the network has already been started");
        }
        started = true;
        List<Flow> flows = new ArrayList<>();
        for (MacUser user : downlink.users()) {
            user.setTrafficClass(traffic.type());
            flows.add(new UserFlow(user, servingCell(user.id()), host, trafficKey));
        }
        downlink.start(traffic.create().open(flows)::offerUntil);
    }

    @Override
    public long endNs() {
        return window.endNs();
    }

    @Override
    public Map<String, Double> metrics() {
        return Collections.unmodifiableMap(result().values());
    }

    DropResult result() {
        if (result == null) {
            result = downlink.result();
        }
        return result;
    }
}
