package org.cobeam.validation.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LinkMeasuresTest {
    /** Two rays Δ apart, with shares p and 1 − p, have the spread Δ·√(p(1 − p)). */
    @Test
    void anAngleSpreadDoesNotDependOnWhereTheCircleIsCut() {
        for (double firstDeg : new double[] {-200, -10, 170, 350, 700}) {
            assertThat(LinkMeasures.angleSpreadDeg(new double[] {1, 4}, ray -> firstDeg + 30 * ray))
                    .isCloseTo(12, within(1e-6));
        }
    }

    /** H = [1, j; 0, 1] gives H·Hᴴ the eigenvalues (3 ± √5)/2, which are ±4.180 dB. */
    @Test
    void singularValuesAreSquared() {
        assertThat(LinkMeasures.squaredSingularValuesDb(new double[][] {{1, 0, 0, 1, 0, 0, 1, 0}}, 10))
                .containsExactly(new double[] {-5.820, -14.180}, within(1e-3));
    }
}
