package org.cobeam.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HostTest {
    @Test
    void theKernelRunsUpToATimeAndGoesOn() {
        EventKernel kernel = new EventKernel();
        List<Long> ran = new ArrayList<>();
        for (long timeNs : new long[] {5, 10, 11}) {
            kernel.schedule(timeNs, () -> ran.add(kernel.nowNs()));
        }
        kernel.runUntil(7);
        assertThat(kernel.nowNs()).isEqualTo(7);
        kernel.runUntil(10);
        assertThat(ran).containsExactly(5L, 10L);
        assertThatThrownBy(() -> kernel.runUntil(9)).isInstanceOf(IllegalArgumentException.class);
        kernel.run();
        assertThat(ran).containsExactly(5L, 10L, 11L);
    }

    @Property(seed = "1")
    void kernelRunsEventsByTimeThenByInsertion(@ForAll List<@IntRange(max = 8) Integer> timesNs) {
        EventKernel kernel = new EventKernel();
        List<Integer> order = scheduleAll(kernel, timesNs);
        kernel.run();
        assertThat(order).isEqualTo(stableOrder(timesNs));
    }

    @Property(seed = "2")
    void orderedHostRestoresTheOrderOfScrambledTies(@ForAll List<@IntRange(max = 8) Integer> timesNs) {
        ScramblingEngine engine = new ScramblingEngine();
        List<Integer> order = scheduleAll(new OrderedHost(engine), timesNs);
        engine.run();
        assertThat(order).isEqualTo(stableOrder(timesNs));
    }

    @Test
    void anEventScheduledForNowRunsAfterThoseAlreadyWaiting() {
        ScramblingEngine engine = new ScramblingEngine();
        Host host = new OrderedHost(engine);
        List<String> order = new ArrayList<>();
        host.schedule(5, () -> host.schedule(5, () -> order.add("nested")));
        host.schedule(5, () -> order.add("waiting"));
        engine.run();
        assertThat(order).containsExactly("waiting", "nested");
    }

    @Test
    void schedulingInThePastIsAnError() {
        EventKernel kernel = new EventKernel();
        kernel.schedule(10, () -> kernel.schedule(9, () -> {}));
        assertThatThrownBy(kernel::run).hasMessageContaining("in the past");

        ScramblingEngine engine = new ScramblingEngine();
        Host host = new OrderedHost(engine);
        host.schedule(10, () -> host.schedule(9, () -> {}));
        assertThatThrownBy(engine::run).hasMessageContaining("in the past");
    }

    private static List<Integer> scheduleAll(Host host, List<Integer> timesNs) {
        List<Integer> order = new ArrayList<>();
        IntStream.range(0, timesNs.size()).forEach(i -> host.schedule(timesNs.get(i), () -> order.add(i)));
        return order;
    }

    private static List<Integer> stableOrder(List<Integer> timesNs) {
        return IntStream.range(0, timesNs.size())
                .boxed()
                .sorted(Comparator.comparing(timesNs::get))
                .toList();
    }

    private static final class ScramblingEngine implements Host {
        private record Entry(long timeNs, int tie, Runnable event) {}

        private final Random ties = new Random(3);
        private final PriorityQueue<Entry> queue =
                new PriorityQueue<>(Comparator.comparingLong(Entry::timeNs).thenComparingInt(Entry::tie));
        private long nowNs;

        @Override
        public long nowNs() {
            return nowNs;
        }

        @Override
        public void schedule(long timeNs, Runnable event) {
            queue.add(new Entry(timeNs, ties.nextInt(), event));
        }

        void run() {
            for (Entry next = queue.poll(); next != null; next = queue.poll()) {
                nowNs = next.timeNs();
                next.event().run();
            }
        }
    }
}
