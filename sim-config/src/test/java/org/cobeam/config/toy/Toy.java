package org.cobeam.config.toy;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cobeam.config.spi.Defaults;
import org.cobeam.config.spi.Grammar;
import org.cobeam.config.spi.Resolver;
import org.cobeam.config.spi.Source;
import org.cobeam.config.spi.SweepPoint;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.config.spi.plugin.Registration;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.jspecify.annotations.Nullable;

/** A small language of scenarios with every shape of key, and no simulator behind it. */
public record Toy(
        @Param(help = "Defaults.", value = "plain") Choice<Preset> preset,
        @Param(help = "A long.", value = "1") long seed,
        @Param(help = "A count.", value = "20", min = "1") int drops,
        @Param(help = "A count.", value = "7", min = "1") int cells,
        @Param(help = "A count.", value = "4", min = "1") int antennas,

        @Param(help = "A time.", value = "1 s", unit = Unit.TIME)
        long durationNs,

        @Param(help = "A power.", value = "20 dBm", unit = Unit.POWER, max = "80 dBm")
        double txPowerDbm,

        @Param(help = "A section.") Band carrier,
        @Param(help = "A choice.", value = "full-buffer") Choice<Load> traffic,

        @Param(help = "Labelled choices.", value = "[max-slnr]")
        List<Choice<Method>> schemes) {

    public static Offers offers() {
        List<Offer> all = Stream.of(
                        Plain.class,
                        Pico.class,
                        Saturated.class,
                        Even.class,
                        Bursty.class,
                        Slnr.class,
                        Zf.class,
                        Sets.class)
                .map(Offer::of)
                .toList();
        return new Offers(Extension.class, all, List.of(), List.of(), "", true);
    }

    public static List<SweepPoint<Toy>> points(Source source) {
        return Resolver.resolve(source, new Rules());
    }

    public record Band(
            @Param(help = "A frequency.", value = "3.5 GHz", unit = Unit.FREQUENCY)
            double frequencyHz,

            @Param(help = "A frequency.", value = "20 MHz", unit = Unit.FREQUENCY)
            double bandwidthHz) {}

    /** What the toy's plugins extend. */
    public abstract static class Extension extends AbstractModule {
        protected final void register(Class<?> component) {
            Multibinder.newSetBinder(binder(), Registration.class).addBinding().toInstance(new Registration(component));
        }
    }

    @Kind("preset")
    public interface Preset extends Defaults {}

    @Kind("traffic")
    public interface Load {}

    @Kind("scheme")
    public interface Method {}

    @Component(name = "plain", help = "Changes nothing.")
    public record Plain() implements Preset {
        @Override
        public String defaults() {
            return "{}";
        }
    }

    @Component(name = "pico", help = "Sets a key in a section.")
    public record Pico() implements Preset {
        @Override
        public String defaults() {
            return "carrier: {frequency: 2 GHz}";
        }
    }

    public record Flow(
            @Param(help = "A rate.", value = "5 Mbit/s", unit = Unit.DATA_RATE)
            double rateBps,

            @Param(help = "A size.", value = "1500 B", unit = Unit.SIZE)
            int packetSizeBytes) {}

    @Component(name = "full-buffer", help = "No keys.")
    public record Saturated() implements Load {}

    @Component(name = "cbr", help = "Inlined keys.")
    public record Even(@Inline Flow flow) implements Load {}

    @Component(name = "poisson", help = "The same keys.")
    public record Bursty(@Inline Flow flow) implements Load {}

    @Component(name = "max-slnr", help = "No keys.")
    public record Slnr() implements Method {}

    @Component(name = "zf", help = "No keys.")
    public record Zf() implements Method {}

    @Component(name = "free-set", help = "Optional keys.")
    public record Sets(
            @Param(help = "A list.") @Nullable List<Integer> alphas,
            @Param(help = "A count.") @Nullable Integer bits) implements Method {}

    private static final class Rules implements Grammar<Toy> {
        @Override
        public Class<Toy> root() {
            return Toy.class;
        }

        @Override
        public Set<String> ignoredKeys(Toy toy) {
            return Set.of();
        }

        @Override
        public String context(Toy toy) {
            return "the toy";
        }

        @Override
        public List<InputException> mistakes(Toy toy) {
            return List.of();
        }
    }
}
