package org.cobeam.mac.internal.harq;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.phy.spi.link.BlockFormat;
import org.jspecify.annotations.Nullable;

/**
 * One user's HARQ processes, with chase combining and in-order delivery. A block has one piece for each subband of its
 * first transmission. A retransmission repeats the pieces on whichever subbands the user gets next.
 */
final class Harq implements Transmitter {
    private final NrLayer link;
    private final Rlc rlc;
    private final LinkAdaptation adaptation;
    private final UserMeter meter;
    private final RandomStream errors;
    private final ArrayDeque<Block> undelivered = new ArrayDeque<>();
    private final ArrayDeque<Block> awaitingFeedback = new ArrayDeque<>();
    private final ArrayDeque<Block> toRepeat = new ArrayDeque<>();
    private final ArrayDeque<Block> spare = new ArrayDeque<>();
    private int piecesToRepeat;
    private int freeProcesses;

    /** No block needs attention before this slot. */
    private long nextDueSlot = Long.MAX_VALUE;

    private static final class Block {
        final double[] sinrs;
        final int[] prbs;

        @Nullable
        BlockFormat format;

        int pieces;
        int repeatedPieces;
        int transmissions;
        long dataBytes;
        long feedbackSlot;
        double protectedShare;
        boolean trainsOuterLoop;
        boolean decoded;
        boolean ended;

        Block(int subbands) {
            sinrs = new double[subbands];
            prbs = new int[subbands];
        }
    }

    Harq(NrLayer link, Rlc rlc, LinkAdaptation adaptation, UserMeter meter, RandomStream errors) {
        this.link = link;
        this.rlc = rlc;
        this.adaptation = adaptation;
        this.meter = meter;
        this.errors = errors;
        freeProcesses = link.settings.harqProcesses();
    }

    @Override
    public void beginSlot(long slot, long nowNs) {
        if (slot < nextDueSlot) {
            return;
        }
        for (Block block = undelivered.peek(); block != null && block.ended; block = undelivered.peek()) {
            undelivered.remove();
            rlc.resolve(block.decoded, nowNs);
            spare.add(block);
        }
        for (Block block = awaitingFeedback.peek();
                block != null && block.feedbackSlot <= slot;
                block = awaitingFeedback.peek()) {
            awaitingFeedback.remove();
            if (block.trainsOuterLoop) {
                adaptation.feedback(!block.decoded, block.protectedShare, link.settings.blerTarget());
                block.trainsOuterLoop = false;
            }
            if (!block.ended) {
                block.repeatedPieces = 0;
                piecesToRepeat += block.pieces;
                toRepeat.add(block);
            } else {
                freeProcesses++;
            }
        }
        nextDueSlot = awaitingFeedback.isEmpty() ? Long.MAX_VALUE : awaitingFeedback.element().feedbackSlot;
    }

    @Override
    public boolean takesNewData() {
        return freeProcesses > 0;
    }

    @Override
    public int retransmissionSubbands() {
        return piecesToRepeat;
    }

    @Override
    public void changeCell() {
        for (Block block : awaitingFeedback) {
            block.trainsOuterLoop = false;
        }
        for (Block block : undelivered) {
            if (!block.ended) {
                Arrays.fill(block.sinrs, 0);
                block.transmissions = 0;
            }
        }
        if (!toRepeat.isEmpty()) {
            piecesToRepeat += toRepeat.element().repeatedPieces;
            toRepeat.element().repeatedPieces = 0;
        }
    }

    @Override
    public long transmit(long slot, long nowNs, Grant grant) {
        int used = 0;
        for (; used < grant.count && !toRepeat.isEmpty(); used++) {
            Block block = toRepeat.element();
            int piece = block.repeatedPieces++;
            // A subband one PRB narrower than the piece repeats only that share of it.
            block.sinrs[piece] += grant.sinrs[used]
                    * Math.min(1, (double) link.subbandPrbs[grant.subbands[used]] / block.prbs[piece]);
            piecesToRepeat--;
            if (block.repeatedPieces == block.pieces) {
                decode(toRepeat.remove(), slot);
            }
        }
        if (used == grant.count || rlc.waitingBytes() == 0 || !takesNewData()) {
            return 0;
        }

        Block block = build(grant, used, slot, nowNs);
        System.arraycopy(grant.sinrs, used, block.sinrs, 0, block.pieces);
        decode(block, slot);
        meter.firstTransmission(nowNs, !block.decoded);
        return block.dataBytes;
    }

    /** The transmitter's side: it reads no true SINR. */
    private Block build(Grant grant, int first, long slot, long nowNs) {
        Block block = !spare.isEmpty() && spare.element().feedbackSlot <= slot
                ? spare.remove()
                : new Block(link.subbandPrbs.length);
        block.pieces = grant.count - first;
        int protectedPieces = 0;
        for (int piece = 0; piece < block.pieces; piece++) {
            int at = first + piece;
            block.prbs[piece] = link.subbandPrbs[grant.subbands[at]];
            block.sinrs[piece] = adaptation.predict(grant.subbands[at], grant.isProtected[at], grant.beamShares[at]);
            protectedPieces += grant.isProtected[at] ? 1 : 0;
        }
        BlockFormat format = link.formats.select(block.sinrs, block.prbs, block.pieces);
        block.dataBytes = rlc.fill(format.size().bits() / Byte.SIZE, nowNs);
        block.format = format;

        block.transmissions = 0;
        block.protectedShare = (double) protectedPieces / block.pieces;
        block.trainsOuterLoop = true;
        undelivered.add(block);
        freeProcesses--;
        return block;
    }

    private void decode(Block block, long slot) {
        BlockFormat format = Objects.requireNonNull(block.format);
        block.decoded = errors.nextDouble()
                >= format.errorProbability(format.effectiveSinr(block.sinrs, block.prbs, block.pieces));
        block.transmissions++;
        block.ended = block.decoded || block.transmissions == link.settings.maxTransmissions();
        block.feedbackSlot = link.feedbackSlot(slot);
        awaitingFeedback.add(block);
        nextDueSlot = slot + 1;
    }
}
