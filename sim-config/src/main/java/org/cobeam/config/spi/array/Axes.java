package org.cobeam.config.spi.array;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What each axis of a user's array means. Drops, times and subbands are all solved as drops: the axis named drop counts
 * slowest, and the others follow in the order given.
 */
record Axes(List<Axis> list) {
    private static final Pattern NAME = Pattern.compile("([^=]*)(?:=\\s*(\\d{1,9})\\s*)?");

    /** A meaning, with the other names that tools give it. */
    enum Role {
        DROP("drops?|batch|samples?|snapshots?"),
        TIME("times?|timesteps?"),
        SUBBAND("subbands?|subcarriers?|frequency|frequencies|freq"),
        CELL("cells?|tx|bs"),
        USER("users?|rx|ue"),
        USER_ANTENNA("(user|rx|ue)ant(ennas?)?"),
        ANTENNA("(cell|tx|bs)?ant(ennas?)?"),
        /** An axis of length 1, written {@code _}. */
        UNNAMED("1?");

        private final String spellings;

        Role(String spellings) {
            this.spellings = spellings;
        }

        String word() {
            return this == UNNAMED ? "_" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** An axis, of which only one index is taken if {@code picked} is given. */
    record Axis(Role role, @Nullable Integer picked) {}

    /** Reads a list such as {@code user,_,antenna,subband=3}. */
    static Axes parse(String text) {
        List<Axis> axes = new ArrayList<>();
        for (String part : Splitter.on(',').trimResults().split(text.replaceAll("[\\[\\]]", ""))) {
            Matcher name = NAME.matcher(part);
            Role role = Stream.of(Role.values())
                    .filter(known -> name.matches() && Names.fold(name.group(1)).matches(known.spellings))
                    .findFirst()
                    .orElseThrow(() -> new InputException("--axes: unknown axis " + Names.quote(part) + "; "
                            + Names.hint(
                                    part,
                                    Stream.of(Role.values()).map(Role::word).toList())));
            if (role != Role.UNNAMED && axes.stream().anyMatch(axis -> axis.role() == role)) {
                throw new InputException("--axes: names the axis " + role.word() + " twice");
            }
            axes.add(new Axis(role, name.group(2) == null ? null : Integer.valueOf(name.group(2))));
        }
        return new Axes(axes);
    }

    /** Returns a layout's own order, without the drop axis where the array leaves it out. */
    static Axes usual(NumericArray array, ArrayLayout layout) {
        List<String> names = layout.axes();
        int missing = names.size() - array.shape().size();
        if (missing < 0 || missing > 1) {
            throw array.error(
                    "has the shape " + array.shape() + "; it must be " + names + ", or that without the drop axis"
                            + (layout == ArrayLayout.CHANNELS ? ", or --axes must name its axes" : ""));
        }
        return parse(String.join(",", names.subList(missing, names.size())));
    }

    /** Refuses axes that do not fit an array. MATLAB leaves out trailing axes of length 1. */
    void check(NumericArray array, boolean matlab) {
        List<Integer> shape = array.shape();
        if (array.size() == 0) {
            throw array.error("has the shape " + shape + ", and no axis may be empty");
        }
        if (list.size() < shape.size() || (list.size() > shape.size() && !matlab)) {
            throw array.error("has the shape " + shape + ", but --axes names " + list.size() + " axes");
        }
        for (int i = 0; i < list.size(); i++) {
            Axis axis = list.get(i);
            String which = "axis " + (i + 1) + " (" + axis.role().word() + ") of the shape " + shape;
            if (axis.picked() != null && axis.picked() >= array.length(i)) {
                throw array.error(which + " has no index " + axis.picked() + "; indices count from 0");
            }
            boolean single = axis.role() == Role.USER_ANTENNA || axis.role() == Role.UNNAMED;
            if (single && axis.picked() == null && array.length(i) > 1) {
                throw array.error(which + " must have length 1; pick one index, as in "
                        + axis.role().word() + "=0");
            }
        }
    }

    /** Returns the places of the axes that have one of some roles and are taken whole. */
    int[] placesOf(Role... roles) {
        return IntStream.range(0, list.size())
                .filter(i -> list.get(i).picked() == null
                        && List.of(roles).contains(list.get(i).role()))
                .toArray();
    }

    @Override
    public String toString() {
        return list.stream()
                .map(axis -> axis.role().word() + (axis.picked() == null ? "" : "=" + axis.picked()))
                .toList()
                .toString();
    }
}
