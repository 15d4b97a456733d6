package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;

/**
 * The header of a NumPy .npy file of format 1, 2 or 3.
 *
 * @param valueBytes the size of one real value: 4 or 8
 * @param dataOffset where the values start in the file
 */
record NpyHeader(
        ByteOrder order, int valueBytes, boolean integer, boolean columnMajor, List<Integer> shape, int dataOffset) {
    static final String MAGIC = "\u0093NUMPY";
    private static final int LONGEST = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>=|]?)(\\w*)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]{0,200})\\)");

    static NpyHeader read(Path file, InputStream in, ArrayLayout layout) throws IOException {
        int version = bytes(file, in, MAGIC.length() + 2)[MAGIC.length()];
        if (version < 1 || version > 3) {
            throw new InputException(file + ": has the unknown .npy format " + version);
        }
        int lengthBytes = version == 1 ? 2 : 4;
        int length = ByteBuffer.wrap(Arrays.copyOf(bytes(file, in, lengthBytes), 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        String text =
                length < 0 || length > LONGEST ? "" : new String(bytes(file, in, length), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(text);
        Matcher order = ORDER.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (!type.find() || !order.find() || !shape.find()) {
            throw new InputException(file + ": the .npy header is damaged, or is not that of a plain numeric array");
        }
        boolean complex = layout.parts() == 2;
        if (!type.group(2).matches(complex ? "c8|c16" : "[fi][48]")) {
            throw new InputException(file + ": has the type " + Names.quote(type.group(1) + type.group(2))
                    + "; it must be " + (complex ? "complex64 or complex128" : "float32 or float64"));
        }
        return new NpyHeader(
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                Integer.parseInt(type.group(2).substring(1)) / layout.parts(),
                type.group(2).startsWith("i"),
                order.group(1).equals("True"),
                shapeOf(file, shape.group(1), layout),
                MAGIC.length() + 2 + lengthBytes + length);
    }

    /** Adds the drop axis where the file leaves it out. */
    private static List<Integer> shapeOf(Path file, String text, ArrayLayout layout) {
        List<String> lengths = Stream.of(text.split("[\\sL,]+"))
                .filter(length -> !length.isEmpty())
                .toList();
        int missing = layout.axes().size() - lengths.size();
        if (missing < 0 || missing > 1 || !lengths.stream().allMatch(length -> length.matches("[1-9]\\d{0,8}"))) {
            throw new InputException(file + ": has the shape " + lengths + "; it must be " + layout.axes()
                    + ", or that without the drop axis, and no axis may be empty");
        }
        return Stream.concat(Stream.of("1").limit(missing), lengths.stream())
                .map(Integer::valueOf)
                .toList();
    }

    private static byte[] bytes(Path file, InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new InputException(file + ": is truncated inside its header");
        }
        return bytes;
    }
}
