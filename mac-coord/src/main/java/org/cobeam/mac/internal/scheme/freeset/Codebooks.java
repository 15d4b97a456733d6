package org.cobeam.mac.internal.scheme.freeset;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.SchemeSetup;
import org.jspecify.annotations.Nullable;

/** Codebooks on a grid of SNRs, each designed when it is first needed. All threads share them. */
final class Codebooks {
    private final Map<Integer, Shelf> shelvesByBits = new ConcurrentHashMap<>();

    static Shelf shelf(int bits, SchemeSetup setup) {
        return setup.shared(Codebooks.class, Codebooks::new)
                .shelvesByBits
                .computeIfAbsent(bits, unused -> new Shelf(bits, setup.antennas()));
    }

    /** The codebooks of one size. */
    static final class Shelf {
        private static final int LOWEST_DB = -120;
        private static final int HIGHEST_DB = 240;

        private final int bits;
        private final double stepDb;
        private final int steps;
        private final AtomicReferenceArray<@Nullable Codebook> books;

        private Shelf(int bits, int antennas) {
            this.bits = bits;
            // Large codebooks are costly to keep, and fine enough not to need an exact fit.
            stepDb = bits <= 8 ? 0.1 : 1;
            steps = (int) Math.round((HIGHEST_DB - LOWEST_DB) / stepDb) + 1;
            books = new AtomicReferenceArray<>(steps * antennas);
        }

        int step(double snr) {
            return (int) Math.max(0, Math.min(steps - 1, Math.round((Decibels.fromRatio(snr) - LOWEST_DB) / stepDb)));
        }

        Codebook book(int shape, int step) {
            int index = (shape - 1) * steps + step;
            Codebook book = books.get(index);
            if (book == null) {
                book = new Codebook(shape, Decibels.toRatio(LOWEST_DB + step * stepDb), bits);
                books.set(index, book);
            }
            return book;
        }
    }
}
