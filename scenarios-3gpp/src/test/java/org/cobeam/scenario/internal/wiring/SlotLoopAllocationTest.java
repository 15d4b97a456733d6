package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.EventKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The Vector API makes objects until its caller is compiled. So the count is taken in a JVM of its own, which either runs
 * the scalar code or waits for each compilation, and depends neither on the machine's load nor on earlier tests.
 */
class SlotLoopAllocationTest {
    private static final String SCALAR = "-XX:TieredStopAtLevel=1";
    private static final String VECTOR = "-Xbatch --add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

    @ParameterizedTest
    @ValueSource(strings = {SCALAR, VECTOR})
    void theSlotLoopDoesNotAllocate(String options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(options.split(" ")));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Counter.class.getName()));
        Process counter = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(counter.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(counter.waitFor()).as(printed).isZero();
        // Pools and histograms still grow now and then; one object for each cell and slot would be 224 kB.
        assertThat(Long.parseLong(printed.strip())).isLessThan(100_000);
    }

    /** Prints the bytes that the second half of a drop of 4 s allocates. */
    static final class Counter {
        private Counter() {}

        public static void main(String[] args) {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            EventKernel kernel = new EventKernel();
            long[] allocatedBytes = new long[2];
            Drops.engine(
                            "users_per_cell=4",
                            "carrier.subbands=2",
                            "traffic=cbr",
                            "duration=4 s",
                            "schemes=[{type: free-set, bits: 1}]")
                    .network(0, 0, kernel)
                    .start();
            kernel.schedule(2_000_000_000L, () -> allocatedBytes[0] = threads.getCurrentThreadAllocatedBytes());
            kernel.schedule(4_000_000_000L, () -> allocatedBytes[1] = threads.getCurrentThreadAllocatedBytes());
            kernel.run();
            System.out.println(allocatedBytes[1] - allocatedBytes[0]);
        }
    }
}
