package org.cobeam.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cobeam.core.InputException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

class BeamformerTest {
    private static final List<ZMatrixRMaj> TWO_CELLS = List.of(
            new ZMatrixRMaj(new double[][] {{3, 0, 0, 4}, {5, 0, 0, 0}}),
            new ZMatrixRMaj(new double[][] {{1, 0, 0, 0}, {0, 0, 2, 0}}));

    /** Matched beams are (3, 4j) / 5 and (0, 1): user 0 gets 25 over no leakage, and user 1 gets 4 over 9. */
    @Test
    void matchedBeamsGiveTheirClosedFormRates() {
        Beamformer.Solution solution = Beamformer.of("max-snr", 0.5).solve(TWO_CELLS);
        assertThat(solution.ratesBpsHz().get(0)).isCloseTo(Math.log(1 + 25 / 0.5) / Math.log(2), within(1e-12));
        assertThat(solution.ratesBpsHz().get(1)).isCloseTo(Math.log(1 + 4 / 9.5) / Math.log(2), within(1e-12));
        assertThat(solution.beams().data).containsExactly(new double[] {0.6, 0, 0, 0.8, 0, 0, 1, 0}, within(1e-12));
        assertThat(solution.set()).isEmpty();
    }

    @Test
    void refusesShapesThatDoNotFit() {
        Beamformer beamformer = Beamformer.of("max-snr", 1);
        assertThatThrownBy(() -> beamformer.solve(List.of(TWO_CELLS.get(0), new ZMatrixRMaj(2, 3))))
                .hasMessageContaining("2 × 2 matrix");
        assertThatThrownBy(() -> beamformer.solve(TWO_CELLS, new DMatrixRMaj(1, 4)))
                .hasMessageContaining("gains must be");
        assertThatThrownBy(() -> beamformer.solve(List.of())).isInstanceOf(InputException.class);
    }
}
