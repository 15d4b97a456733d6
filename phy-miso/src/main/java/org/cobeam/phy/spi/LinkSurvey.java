package org.cobeam.phy.spi;

import java.util.function.IntToDoubleFunction;

/**
 * Where a user is and what it receives there, for traces. The functions take a cell; NaN stands for what is not known.
 *
 * @param pathLossDb with shadowing and walls, without antenna gains
 */
public record LinkSurvey(double eastM, double northM, IntToDoubleFunction pathLossDb, IntToDoubleFunction receivedDbm) {
    public static final LinkSurvey UNKNOWN =
            new LinkSurvey(Double.NaN, Double.NaN, cell -> Double.NaN, cell -> Double.NaN);
}
