package org.cobeam.mac.internal.scheme.freeset;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.mac.Agent;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.jspecify.annotations.Nullable;

/** The paper's scheme: cells report scalar rates, and the set of users with the best score is kept free of interference. */
@Component(name = "free-set", help = "Kim and Yang's scheme: choose a set of users whom every cell nulls.")
public record FreeSet(
        @Param(help = "The sizes of set to consider. By default all, up to the number of antennas.", min = "1")
        @Nullable
        List<Integer> alphas,

        @Param(
                help = "Bits of each reported rate, by Lloyd-Max quantisation. By default 32-bit floats.",
                min = "1",
                max = "16")
        @Nullable
        Integer bits,

        @Param(
                help = "Whether a beam with room to spare nulls exactly, or trades a little leakage for gain.",
                value = "regularised")
        Nulling nulling,

        @Param(
                help = "Whether the cluster's first cell decides for all, or every cell for itself.",
                value = "centralised")
        Protocol protocol,

        @Param(
                help =
                        "How the rates of users outside the set are estimated: by Lemma 3, or from all large-scale gains.",
                value = "lemma")
        Others others,

        @Param(
                help = "The best set; a random set of the best size (random1); or a random size and set (random2).",
                value = "best")
        Pick pick)
        implements Scheme {

    /** See {@link FreeSet#nulling}. */
    public enum Nulling {
        REGULARISED,
        EXACT
    }

    /** See {@link FreeSet#protocol}. */
    public enum Protocol {
        CENTRALISED,
        DECENTRALISED
    }

    /** See {@link FreeSet#others}. */
    public enum Others {
        LEMMA,
        LARGE_SCALE
    }

    /** See {@link FreeSet#pick}. */
    public enum Pick {
        BEST,
        RANDOM_SET,
        RANDOM
    }

    public FreeSet {
        if (alphas != null && alphas.isEmpty()) {
            throw new InputException("alphas", "needs at least one size; leave it out to consider all");
        }
    }

    /** Returns the scheme with every option at its default. */
    public static FreeSet plain() {
        return new FreeSet(null, null, Nulling.REGULARISED, Protocol.CENTRALISED, Others.LEMMA, Pick.BEST);
    }

    @Override
    public Supplier<Agent> agents(SchemeSetup setup) {
        FreeSetTools tools = new FreeSetTools(this, setup);
        return () -> new FreeSetAgent(this, tools);
    }

    @Override
    public void check(ClusterShape shape) {
        if (alphas != null && Collections.max(alphas) > shape.antennas()) {
            throw new InputException(
                    "alphas", "a set can have at most as many users as a cell has antennas: " + shape.antennas());
        }
        Candidates.check(shape, alphas);
    }

    /** Each other cell tells its serving gains, or all its gains, as 32-bit floats to every cell that decides. */
    @Override
    public long slowBits(ClusterShape shape) {
        long gainsPerCell = others == Others.LEMMA ? shape.streamsPerCell() : shape.users();
        long deciders = protocol == Protocol.CENTRALISED ? 1 : shape.cells();
        return Float.SIZE * gainsPerCell * (shape.cells() - 1) * deciders;
    }

    @Override
    public boolean choosesUsers() {
        return true;
    }

    /** Tells whether a beam that must avoid so many users is the exact null-space beam. */
    public boolean nullsExactly(int avoided, int antennas) {
        return nulling == Nulling.EXACT || avoided >= antennas - 1;
    }

    @Override
    public NeighbourNeeds needs() {
        return others == Others.LEMMA ? NeighbourNeeds.SERVING_GAINS : NeighbourNeeds.ALL_GAINS;
    }
}
