package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;

/** An array whose first axis is the drop, read from a .npy or a CSV file and checked whole before any use. */
public interface DropArray {
    /** Returns the lengths of the axes, the drop axis first. */
    List<Integer> shape();

    /** Returns one drop in row-major order; a complex entry is two values, re and im. */
    double[] drop(int drop);

    /** Reads complex channels [drop, cell, user, antenna]. */
    static DropArray channels(Path file) {
        return read(file, ArrayLayout.CHANNELS);
    }

    /** Reads large-scale power gains [drop, cell, user]. */
    static DropArray gains(Path file) {
        return read(file, ArrayLayout.GAINS);
    }

    /** Reads the gains of some channels: those of each drop, or one drop's for all. */
    static DropArray gains(Path file, List<Integer> channelShape) {
        DropArray gains = gains(file);
        List<Integer> shape = gains.shape();
        if (!shape.equals(channelShape.subList(0, 3))
                && !shape.equals(List.of(1, channelShape.get(1), channelShape.get(2)))) {
            throw new InputException(file + ": has the shape " + shape + ", but the channels' [drop, cell, user] is "
                    + channelShape.subList(0, 3));
        }
        return gains;
    }

    /** The content decides the format, so that a pipe or a misnamed file works. */
    private static DropArray read(Path file, ArrayLayout layout) {
        try (InputStream in = TextFiles.openBytes(file)) {
            in.mark(NpyHeader.MAGIC.length());
            String start = new String(in.readNBytes(NpyHeader.MAGIC.length()), StandardCharsets.ISO_8859_1);
            in.reset();
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (name.endsWith(".npz") || start.equals("MATLAB")) {
                throw new InputException(file + ": holds several arrays; save the one array as .npy or CSV");
            }
            if (name.endsWith(".npy") && NpyHeader.MAGIC.startsWith(start) && !start.equals(NpyHeader.MAGIC)) {
                throw new InputException(file + ": is truncated: it has " + start.length() + " bytes");
            }
            return start.equals(NpyHeader.MAGIC) ? new NpyArray(file, in, layout) : new CsvArray(file, in, layout);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
