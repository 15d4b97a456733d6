package org.cobeam.cli.internal.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays Python's part from a recording, so that a Java build notices a broken bridge. The package has the full tests. */
class PythonBridgeTest {
    private static final String SCENARIO =
            "{cells: 3, users_per_cell: 2, drops: 1, warm_up: 10 ms, duration: 30 ms, schemes: [active-set]}";
    private static final int CELLS = 3;
    private static final int USERS = 6;
    private static final int SLOTS = 40;

    @TempDir
    Path folder;

    @Test
    void aDecisionWithNoPrioritiesIsProportionalFair() {
        assertThat(runWithMuting(0).summary())
                .isNotEmpty()
                .isEqualTo(Campaign.run(Scenario.parse(SCENARIO)).execute().summary());
    }

    @Test
    void mutedCellsDeliverNothing() {
        assertThat(runWithMuting(1).get("active-set", "cell_throughput_mbps").mean())
                .isZero();
    }

    private Results runWithMuting(double muted) {
        ByteArrayOutputStream recording = new ByteArrayOutputStream();
        FramePipe python = new FramePipe(InputStream.nullInputStream(), recording);
        TextPairs request = new TextPairs()
                .add("job", "command")
                .add("word", "run")
                .add("word", "scenario")
                .add("word", "--out=" + folder)
                .add("text", SCENARIO)
                .add("label", "mine")
                .add("scheduler", "mine")
                .add("is_function", true);
        python.send(FramePipe.Kind.REQUEST, request.bytes());
        ByteBuffer decision = FramePipe.frame(FramePipe.Kind.DECISION, (3 + 2 * USERS + CELLS) * Double.BYTES)
                .putDouble(1);
        for (int cell = 1; cell <= CELLS; cell++) {
            decision.putDouble(decision.capacity() - cell * Double.BYTES, muted);
        }
        for (int slot = 0; slot < SLOTS; slot++) {
            python.send(decision);
        }
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        int exit = PythonBridge.serve(new FramePipe(new ByteArrayInputStream(recording.toByteArray()), answers));
        assertThat(exit).isZero();
        return Results.open(folder);
    }
}
