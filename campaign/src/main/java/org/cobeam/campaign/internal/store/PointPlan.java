package org.cobeam.campaign.internal.store;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.jspecify.annotations.Nullable;

/**
 * One sweep point, with all that is needed to sum up its drops without the scenario file or its plugins.
 *
 * @param id a hash of everything that decides the outcome of a drop; equal ids share finished work
 * @param values the values of the swept keys
 * @param schemes the labels
 * @param baseline the baseline's place among the schemes
 * @param firstDrop 0, unless a single drop is run alone
 * @param drops how many to run; with a stopping rule, the most
 * @param scenario the resolved scenario
 */
public record PointPlan(
        String id,
        List<String> values,
        List<String> schemes,
        int baseline,
        long firstDrop,
        long drops,
        @Nullable StopRule stop,
        Map<String, Object> scenario) {

    /** The target of {@code stop}; the width that was not given is NaN. */
    public record StopRule(String metric, double ci95, double relativeCi95, long minDrops) {}

    public String baselineLabel() {
        return schemes.get(baseline);
    }

    public long endDrop() {
        return firstDrop + drops;
    }

    public Iterable<Task> tasks(Mode mode, long toDrop) {
        return () -> stream(mode, toDrop).iterator();
    }

    /** Returns the tasks that cover the drops before {@code toDrop}, in the order of drops and then schemes. */
    public Stream<Task> stream(Mode mode, long toDrop) {
        if (mode == Mode.RATES) {
            return Stream.iterate(firstDrop, drop -> drop < toDrop, mode::blockEnd)
                    .map(drop ->
                            new Task(id, Task.ALL_SCHEMES, drop, (int) (Math.min(toDrop, mode.blockEnd(drop)) - drop)));
        }
        int count = schemes.size();
        return LongStream.range(firstDrop * count, toDrop * count)
                .mapToObj(index -> new Task(id, (int) (index % count), index / count, 1));
    }

    static PointPlan read(Json.Node node) {
        Json.Node stop = node.get("stop");
        return new PointPlan(
                node.get("id").text(),
                node.get("values").texts(),
                node.get("schemes").texts(),
                node.get("baseline").number().intValue(),
                node.get("first_drop").number().longValue(),
                node.get("drops").number().longValue(),
                stop.present()
                        ? new StopRule(
                                stop.get("metric").text(),
                                stop.get("ci95").real(),
                                stop.get("relative_ci95").real(),
                                stop.get("min_drops").number().longValue())
                        : null,
                node.get("scenario").map());
    }
}
