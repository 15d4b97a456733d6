package org.cobeam.config.internal.binding;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cobeam.config.internal.yaml.Node;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.ValueType;
import org.cobeam.config.spi.key.ValueType.Simple;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** Reads single values. Errors give the cause; the binder adds the place. */
public final class Scalars {
    private static final Set<String> TRUE = Set.of("true", "yes", "on");
    private static final Set<String> FALSE = Set.of("false", "no", "off");

    private Scalars() {}

    static Bound read(Key key, ValueType type, Node.Scalar node, Map<String, Path> copies) {
        String text = node.text();
        if (type instanceof ValueType.Words words) {
            return word(words.constants(), text);
        }
        return switch ((Simple) type) {
            case INT, LONG, REAL -> number(key.declared(), (Simple) type, text);
            case FLAG -> flag(text);
            case TEXT -> new Bound(text, text);
            case FILE -> file(node, copies, !key.folderFiles().isEmpty());
        };
    }

    private static Bound word(Map<String, Object> constants, String text) {
        return constants.entrySet().stream()
                .filter(constant -> Names.fold(constant.getKey()).equals(Names.fold(text)))
                .map(constant -> new Bound(constant.getValue(), constant.getKey()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown value " + Names.quote(text) + "; " + Names.hint(text, constants.keySet())));
    }

    private static Bound flag(String text) {
        boolean value = TRUE.contains(Names.fold(text));
        if (!value && !FALSE.contains(Names.fold(text))) {
            throw new InputException(Names.quote(text) + " must be true or false");
        }
        return new Bound(value, value);
    }

    private static Bound number(Param declared, Simple type, String text) {
        Unit unit = declared.unit();
        boolean count = type != Simple.REAL && unit == Unit.NONE;
        Numeral numeral = Numeral.parse(text, count ? Numeral.Mark.UNKNOWN : Numeral.Mark.POINT);
        double value = Quantities.toBase(numeral, unit);
        if (value < limit(declared.min(), unit, Double.NEGATIVE_INFINITY)
                || value > limit(declared.max(), unit, Double.POSITIVE_INFINITY)) {
            throw new InputException(Names.quote(text) + " is out of range; it must be " + range(declared));
        }
        boolean bare = unit == Unit.NONE || unit == Unit.SHARE;
        if (type == Simple.REAL) {
            return new Bound(value, bare ? (Object) value : Quantities.format(value, unit));
        }
        // A period such as 1/60 s cannot be written in whole nanoseconds, so times are rounded.
        BigDecimal exact = count ? numeral.value() : new BigDecimal(unit == Unit.TIME ? Math.rint(value) : value);
        if (exact.stripTrailingZeros().scale() > 0) {
            throw new InputException(
                    Names.quote(text) + " must be a whole number" + (unit == Unit.SIZE ? " of bytes" : ""));
        }
        if (exact.toBigInteger().bitLength() >= (type == Simple.INT ? Integer.SIZE : Long.SIZE)) {
            throw new InputException(Names.quote(text) + " is too large");
        }
        Object whole = type == Simple.INT ? (Object) exact.intValue() : (Object) exact.longValue();
        return new Bound(whole, bare ? whole : Quantities.format(exact.doubleValue(), unit));
    }

    /** Reads a declared limit, in which a bare number is in the base unit. */
    public static double limit(String text, Unit unit, double absent) {
        if (text.isEmpty()) {
            return absent;
        }
        Numeral numeral = Numeral.parse(text, Numeral.Mark.POINT);
        return numeral.suffix().isEmpty() ? numeral.value().doubleValue() : Quantities.toBase(numeral, unit);
    }

    /** Words the declared limits, or returns an empty text. */
    public static String range(Param declared) {
        if (declared.min().isEmpty()) {
            return declared.max().isEmpty() ? "" : "at most " + declared.max();
        }
        return declared.max().isEmpty() ? "at least " + declared.min() : declared.min() + " to " + declared.max();
    }

    private static Bound file(Node.Scalar node, Map<String, Path> copies, boolean orFolder) {
        try {
            List<Path> candidates = new ArrayList<>();
            for (String spelling : List.of(node.text(), node.text().replace('\\', '/'))) {
                node.origin()
                        .folders()
                        .forEach(folder ->
                                candidates.add(folder.resolve(spelling).normalize()));
            }
            candidates.add(Path.of(node.text()).toAbsolutePath().normalize());
            // Only a declared default, which has no folder of its own, falls back on the working folder.
            List<Path> allowed = candidates.subList(0, Math.max(1, candidates.size() - 1));
            Path found = allowed.stream()
                    .filter(path -> copies.isEmpty()
                            ? Files.isRegularFile(path) || (orFolder && Files.isDirectory(path))
                            : copies.containsKey(path.toString()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            (orFolder ? "no such file or folder: " : "no such file: ") + candidates.get(0)));
            return new Bound(copies.getOrDefault(found.toString(), found), found.toString());
        } catch (InvalidPathException e) {
            throw new InputException(Names.quote(node.text()) + " is not a path: " + e.getReason());
        }
    }
}
