package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the channels or the gains in a user's file. The content decides the format, so a pipe or a misnamed file works. */
final class DropArrays {
    private DropArrays() {}

    static DropArray read(Path file, ArrayLayout layout, @Nullable String name, @Nullable Axes axes) {
        try (InputStream in = TextFiles.openBytes(file)) {
            Optional<ArrayFile> arrays = ArrayFile.recognise(file, in);
            if (arrays.isPresent()) {
                return read(file, arrays.get(), layout, name, axes);
            }
            if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(npz|mat)")) {
                throw new InputException(file + ": is neither a NumPy archive nor a MATLAB file of version 5 to 7.3");
            }
            if (name != null || axes != null) {
                throw new InputException(file + ": is text, whose columns name the axes; remove "
                        + (name == null ? "--axes" : "--array"));
            }
            return new CsvArray(file, in, layout);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static DropArray read(
            Path file, ArrayFile arrays, ArrayLayout layout, @Nullable String name, @Nullable Axes given) {
        ArrayFile.Entry entry = name == null ? choose(arrays, layout) : arrays.get(name);
        if (layout == ArrayLayout.GAINS ? entry.complex() : !entry.complex() && !arrays.matlab()) {
            throw arrays.error(
                    layout == ArrayLayout.GAINS
                            ? "gains must be float32 or float64, and " + entry + " is complex"
                            : "channels must be complex64 or complex128, and " + entry + " is real");
        }
        NumericArray array = entry.read();
        Axes axes = given == null ? Axes.usual(array, layout) : given;
        axes.check(array, arrays.matlab());
        // The name of a .npy file says nothing about its unit.
        boolean decibels = layout == ArrayLayout.GAINS
                && entry.name().equals("gain_db")
                && !String.valueOf(file.getFileName()).matches("gain_db(\\.npy)?");
        return new NamedAxesArray(file, entry + " as " + axes, array, axes, layout, decibels);
    }

    private static ArrayFile.Entry choose(ArrayFile arrays, ArrayLayout layout) {
        if (arrays.entries().size() == 1) {
            return arrays.entries().get(0);
        }
        if (layout == ArrayLayout.GAINS) {
            return arrays.find("gains", "gain", "gain_db")
                    .orElseThrow(() -> arrays.error("has no array named gains (linear) or gain_db"));
        }
        List<ArrayFile.Entry> complex =
                arrays.entries().stream().filter(ArrayFile.Entry::complex).toList();
        if (complex.size() != 1) {
            throw arrays.error(
                    complex.isEmpty()
                            ? "has no complex array"
                            : "has several complex arrays, so --array must name one");
        }
        return complex.get(0);
    }
}
