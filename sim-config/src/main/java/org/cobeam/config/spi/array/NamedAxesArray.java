package org.cobeam.config.spi.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobeam.config.spi.array.Axes.Role;

/** A stored array, seen through the meanings of its axes. */
final class NamedAxesArray implements DropArray {
    private final NumericArray array;
    private final int parts;
    private final boolean decibels;
    private final String origin;
    private final List<Integer> shape = new ArrayList<>();
    private final int namedDrops;
    /** The axes that make up the drops, the slowest first. */
    private final int[] dropAxes;
    /** For each entry of drop 0 in row-major order, where it is stored. */
    private final long[] positions;

    /** Checks every value. {@code decibels} says that real values are in dB. */
    NamedAxesArray(Path file, String origin, NumericArray array, Axes axes, ArrayLayout layout, boolean decibels) {
        this.array = array;
        this.decibels = decibels;
        this.origin = origin;
        parts = layout.parts();
        dropAxes = IntStream.concat(
                        IntStream.of(axes.placesOf(Role.DROP)), IntStream.of(axes.placesOf(Role.TIME, Role.SUBBAND)))
                .toArray();
        namedDrops = lengthOf(axes.placesOf(Role.DROP));
        shape.add(lengthOf(dropAxes));
        List<Role> roles = List.of(Role.CELL, Role.USER, Role.ANTENNA)
                .subList(0, layout.axes().size() - 1);
        roles.forEach(role -> shape.add(lengthOf(axes.placesOf(role))));
        int[] inner = roles.stream()
                .flatMapToInt(role -> IntStream.of(axes.placesOf(role)))
                .toArray();
        long first = IntStream.range(0, axes.list().size())
                .mapToLong(axis -> array.stride(axis)
                        * Objects.requireNonNullElse(axes.list().get(axis).picked(), 0))
                .sum();
        int entries = layout.entriesInADrop(file, shape);
        Expansion.checkRoom(file.toString(), (1.0 + parts) * Long.BYTES * entries);
        positions = new long[entries];
        Arrays.setAll(positions, entry -> first + offsetOf(entry, inner));
        checkValues(layout);
    }

    private int lengthOf(int[] axes) {
        double length = IntStream.of(axes).mapToDouble(array::length).reduce(1, (a, b) -> a * b);
        if (length > Integer.MAX_VALUE) {
            throw array.error("has more than the limit of " + Integer.MAX_VALUE + " drops");
        }
        return (int) length;
    }

    /** Returns where the entry lies that is so far along some axes in row-major order. */
    private long offsetOf(int index, int[] axes) {
        long offset = 0;
        int rest = index;
        for (int i = axes.length - 1; i >= 0; i--) {
            offset += rest % array.length(axes[i]) * array.stride(axes[i]);
            rest /= array.length(axes[i]);
        }
        return offset;
    }

    private void checkValues(ArrayLayout layout) {
        for (int drop = 0; drop < shape.get(0); drop++) {
            double[] values = drop(drop);
            for (int i = 0; i < values.length; i++) {
                String fault = layout.fault(values[i]);
                if (!fault.isEmpty()) {
                    String entry = layout.describe((long) drop * positions.length + i / parts, shape);
                    throw array.error("the entry at " + entry + " " + fault);
                }
            }
        }
    }

    @Override
    public List<Integer> shape() {
        return Collections.unmodifiableList(shape);
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    public int namedDrops() {
        return namedDrops;
    }

    @Override
    public double[] drop(int drop) {
        long start = offsetOf(drop, dropAxes);
        double[] values = new double[positions.length * parts];
        for (int i = 0; i < positions.length; i++) {
            double re = array.re(start + positions[i]);
            values[parts * i] = decibels ? Math.pow(10, re / 10) : re;
            if (parts == 2) {
                values[2 * i + 1] = array.im(start + positions[i]);
            }
        }
        return values;
    }
}
