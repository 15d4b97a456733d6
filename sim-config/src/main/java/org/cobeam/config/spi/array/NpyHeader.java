package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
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
 * @param label names the file, and the array if it lies in an archive
 * @param descr NumPy's code of the type, such as {@code <c8}
 * @param dataOffset where the values start
 */
record NpyHeader(String label, String descr, boolean columnMajor, List<Integer> shape, int dataOffset) {
    static final String MAGIC = "\u0093NUMPY";
    private static final int LONGEST = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>=|]?\\w*)");
    private static final Pattern NUMBERS = Pattern.compile("([<>=|]?)(c8|c16|f[48]|[iu][1248])");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]{0,200})\\)");

    static NpyHeader read(String label, InputStream in) throws IOException {
        byte[] start = bytes(label, in, MAGIC.length() + 2);
        if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
            throw new InputException(label + ": is not a NumPy array");
        }
        int version = start[MAGIC.length()];
        if (version < 1 || version > 3) {
            throw new InputException(label + ": has the unknown .npy format " + version);
        }
        int lengthBytes = version == 1 ? 2 : 4;
        int length = ByteBuffer.wrap(Arrays.copyOf(bytes(label, in, lengthBytes), 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        String text =
                length < 0 || length > LONGEST ? "" : new String(bytes(label, in, length), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(text);
        Matcher order = ORDER.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (!type.find() || !order.find() || !shape.find()) {
            throw new InputException(label + ": the .npy header is damaged, or is not that of a plain numeric array");
        }
        return new NpyHeader(
                label,
                type.group(1),
                order.group(1).equals("True"),
                shapeOf(label, shape.group(1)),
                start.length + lengthBytes + length);
    }

    boolean numeric() {
        return NUMBERS.matcher(descr).matches();
    }

    PackedValues.Type type() {
        Matcher code = NUMBERS.matcher(descr);
        if (!code.matches()) {
            throw new InputException(label + ": has the type " + Names.quote(descr)
                    + "; it must be complex64, complex128, float32, float64 or whole numbers");
        }
        char kind = code.group(2).charAt(0);
        return new PackedValues.Type(
                kind,
                Integer.parseInt(code.group(2).substring(1)) / (kind == 'c' ? 2 : 1),
                code.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the size of the values, or {@link Long#MAX_VALUE} if it is larger. */
    long dataBytes() {
        return (long) (NumericArray.sizeOf(shape) * type().entryBytes());
    }

    /** Refuses values that are too few or too many for the shape. */
    void checkLength(long presentBytes) {
        if (presentBytes != dataBytes()) {
            throw new InputException(label
                    + (presentBytes < dataBytes() ? ": is truncated" : ": is longer than one array") + ": the shape "
                    + shape + " takes " + dataBytes() + " bytes of data, and there are " + presentBytes);
        }
    }

    NumericArray array(List<ByteBuffer> segments) {
        checkLength(segments.stream().mapToLong(ByteBuffer::limit).sum());
        return new NumericArray(label, shape, columnMajor, new PackedValues(segments, type()));
    }

    private static List<Integer> shapeOf(String label, String text) {
        List<String> lengths = Stream.of(text.split("[\\sL,]+"))
                .filter(length -> !length.isEmpty())
                .toList();
        if (lengths.stream().anyMatch(length -> length.length() > 9)) {
            throw new InputException(label + ": has the shape " + lengths + ", in which an axis is too long");
        }
        return lengths.stream().map(Integer::valueOf).toList();
    }

    private static byte[] bytes(String label, InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new InputException(label + ": is truncated inside its header");
        }
        return bytes;
    }
}
