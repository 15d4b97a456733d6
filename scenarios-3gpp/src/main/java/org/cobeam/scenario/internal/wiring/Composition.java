package org.cobeam.scenario.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.cobeam.core.InputException;
import org.cobeam.mac.spi.MacSeams;
import org.cobeam.mac.spi.RadioModel;
import org.cobeam.mac.spi.rlc.RlcModel;
import org.cobeam.mac.spi.scheduling.SchedulingModel;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.internal.traced.TracedLayout;
import org.cobeam.scenario.spi.settings.BuiltIn;
import org.cobeam.scenario.spi.settings.Settings;

/** The seams of one scenario's networks, as Guice composes them. Guice is not used once this exists. */
public record Composition(RadioModel radio, MacSeams mac) {
    /** Binds the built-in seams, lets plugins replace any, and builds them. */
    public static Composition of(Settings settings, List<Module> replacers) {
        Module builtIn = new BuiltInSeams(settings);
        try {
            Injector injector = Guice.createInjector(Modules.override(builtIn).with(replacers));
            return new Composition(
                    new RadioModel(
                            settings.carrier(),
                            settings.channelLayout(),
                            injector.getInstance(ChannelModel.class),
                            injector.getInstance(KnowledgeModel.class),
                            injector.getInstance(ReceiverModel.class),
                            settings.knowledge().announced()),
                    new MacSeams(injector.getInstance(RlcModel.class), injector.getInstance(SchedulingModel.class)));
        } catch (CreationException e) {
            throw failure(e.getErrorMessages());
        } catch (ConfigurationException e) {
            throw failure(e.getErrorMessages());
        } catch (ProvisionException e) {
            throw failure(e.getErrorMessages());
        }
    }

    private static InputException failure(Collection<com.google.inject.spi.Message> errors) {
        com.google.inject.spi.Message first = errors.iterator().next();
        return first.getCause() instanceof InputException mistake
                ? mistake
                : new InputException("a plugin's seam cannot be built: "
                        + first.getMessage().lines().findFirst().orElse(""));
    }

    /** A replacement can ask for the {@link Settings}, the {@link Carrier}, the {@link ChannelLayout} and any {@link BuiltIn} seam. */
    private static final class BuiltInSeams extends AbstractModule {
        private final Settings settings;
        private final ChannelModel channels;
        private final KnowledgeModel knowledge;

        BuiltInSeams(Settings settings) {
            this.settings = settings;
            OptionalDouble speedMps = settings.packets()
                    .fading()
                    .create()
                    .dopplerSpeedMps(settings.geometry().speedMps());
            channels = TracedLayout.of(settings.geometry())
                    .map(traced -> traced.channels(settings.carrier(), settings.antennaArrays(), speedMps.orElse(0)))
                    .orElseGet(() -> drawnChannels(settings, speedMps));
            knowledge = StandardPhy.knowledge(settings.knowledge(), settings.carrier(), ports(settings), speedMps);
        }

        private static ChannelModel drawnChannels(Settings settings, OptionalDouble speedMps) {
            return settings.channel().model() == ChannelSettings.Model.INDEPENDENT
                    ? StandardPhy.channels(settings.carrier(), settings.channel(), settings.channelLayout(), speedMps)
                    : StandardPhy.clusterChannels(
                            settings.carrier(), settings.channel(), settings.antennaArrays(), speedMps.orElseThrow());
        }

        /** The independent model has a line of ports, whose halves a codebook takes as its two polarisations. */
        private static PortGrid ports(Settings settings) {
            int antennas = settings.antennas();
            if (!settings.ignoredKeys().contains("array")) {
                return settings.array().grid(antennas);
            }
            return antennas % 2 == 0 ? new PortGrid(antennas / 2, 1, 2) : new PortGrid(antennas, 1, 1);
        }

        @Override
        protected void configure() {
            bind(Settings.class).toInstance(settings);
            bind(Carrier.class).toInstance(settings.carrier());
            bind(ChannelLayout.class).toInstance(settings.channelLayout());
            seam(ChannelModel.class, channels);
            seam(KnowledgeModel.class, knowledge);
            seam(
                    ReceiverModel.class,
                    StandardPhy.receivers(settings.channelLayout(), settings.receiver(), settings.transmitter()));
            seam(RlcModel.class, StandardMac.rlc(settings.packets().mac().rlc()));
            seam(SchedulingModel.class, StandardMac.scheduling());
        }

        private <T> void seam(Class<T> type, T builtIn) {
            bind(type).annotatedWith(BuiltIn.class).toInstance(builtIn);
            bind(type).toInstance(builtIn);
        }
    }
}
