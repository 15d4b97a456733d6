package org.cobeam.scenario.spi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.scenario.spi.settings.Settings;

/** What a reader of the results must know about how they came about, in a line each. */
public final class Assumptions {
    private Assumptions() {}

    /** One thing that the model grants and a real network does not, with the key that ends it, if any does. */
    private record Idealisation(String name, String remedy) {}

    /** Returns the lines for a campaign of {@code run}, or else of {@code rates}. */
    public static List<String> of(List<Point> points, boolean packets) {
        return Stream.of(packets ? warmUp(points) : "", idealisations(points, packets))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static List<Idealisation> inForce(Settings settings, boolean packets) {
        List<Idealisation> found = new ArrayList<>();
        KnowledgeSettings knowledge = settings.knowledge();
        boolean exactInSnapshots = !knowledge.agesInSnapshots()
                && knowledge.pilotGainDb() == null
                && !knowledge.reciprocity().exists();
        if (packets ? knowledge.isPerfect() : exactInSnapshots) {
            found.add(new Idealisation("perfect knowledge", "knowledge.method"));
        }
        if (!packets || !knowledge.announced()) {
            found.add(new Idealisation("instant neighbours", packets ? "knowledge.neighbours" : ""));
        }
        if (!packets || settings.carrier().subbands() == 1) {
            found.add(new Idealisation("flat band", packets ? "carrier.subbands" : ""));
        }
        if (settings.transmitter().evm() == 0) {
            found.add(new Idealisation("no transmitter noise", "transmitter.evm"));
        }
        return found;
    }

    private static String idealisations(List<Point> points, boolean packets) {
        Map<Idealisation, Long> counts = points.stream()
                .flatMap(point -> inForce(point.settings(), packets).stream())
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return "";
        }
        String names = counts.entrySet().stream()
                .map(entry -> entry.getKey().name() + (entry.getValue() < points.size() ? " (at some points)" : ""))
                .collect(Collectors.joining(", "));
        boolean ideal = points.stream().allMatch(point -> point.settings().radio() == Settings.RadioKind.IDEAL);
        String keys = counts.keySet().stream()
                .map(Idealisation::remedy)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.joining(", "));
        return "Idealised: " + names + "."
                + (keys.isEmpty()
                        ? ""
                        : " Turn off with " + (ideal ? "`radio: realistic`, or singly with " : "") + keys + ".")
                + (packets ? "" : " Only `run` has late neighbours and subbands.");
    }

    /** Names the warm-up unless the user gave it. */
    private static String warmUp(List<Point> points) {
        LongSummaryStatistics ns = points.stream()
                .filter(point -> !point.isGiven("warm_up"))
                .mapToLong(point -> point.settings().packets().warmUpNs())
                .summaryStatistics();
        if (ns.getCount() == 0) {
            return "";
        }
        return "Warm-up: " + Quantities.format((double) ns.getMin(), Unit.TIME)
                + (ns.getMax() > ns.getMin()
                        ? " to " + Quantities.format((double) ns.getMax(), Unit.TIME) + " by point"
                        : "")
                + ", chosen from the traffic and the backhaul; `warm_up` sets another.";
    }
}
