package org.cobeam.scenario.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cobeam.config.spi.Grammar;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.internal.traced.TracedLayout;
import org.cobeam.scenario.internal.traffic.SettlingTime;
import org.cobeam.scenario.spi.settings.PacketSettings;
import org.cobeam.scenario.spi.settings.Settings;

/** The rules of scenario files that go beyond single keys. */
final class ScenarioGrammar implements Grammar<Settings> {
    @Override
    public Class<Settings> root() {
        return Settings.class;
    }

    @Override
    public List<String> impliedDefaults(Settings settings) {
        List<String> defaults = new ArrayList<>(RealisticChannel.profile(settings));
        if (settings.radio() == Settings.RadioKind.REALISTIC) {
            defaults.addAll(RealisticRadio.defaults(settings));
        }
        TracedLayout.of(settings.geometry()).ifPresent(traced -> defaults.addAll(traced.defaults()));
        PacketSettings packets = settings.packets();
        // Any other value comes from the user or the preset.
        if (packets.warmUpNs() == SettlingTime.SHORT_NS) {
            SettlingTime.ns(
                            packets.traffic().create(),
                            packets.mac(),
                            settings.geometry().usersPerCell(),
                            settings.carrier().bandwidthHz()
                                    * settings.carrier().downlinkShare())
                    .ifPresent(ns -> defaults.add("warm_up: " + ns + " ns"));
        }
        return defaults;
    }

    @Override
    public Set<String> ignoredKeys(Settings settings) {
        return settings.ignoredKeys();
    }

    @Override
    public String context(Settings settings) {
        if (TracedLayout.of(settings.geometry()).isPresent()) {
            return "layout traced, whose source takes its place";
        }
        return "preset " + settings.preset().type() + ", channel.model "
                + settings.channel().model().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<InputException> mistakes(Settings settings) {
        List<String> labels = settings.schemes().stream().map(Choice::label).toList();
        String baseline = settings.campaign().baseline();
        if (baseline == null || labels.contains(baseline)) {
            return List.of();
        }
        return List.of(new InputException(
                "baseline", "no scheme has the label " + Names.quote(baseline) + "; " + Names.hint(baseline, labels)));
    }
}
