package org.cobeam.config.spi.plugin;

import com.google.inject.Binding;
import com.google.inject.Module;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.InstanceBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.Seam;

/**
 * What plugins bring.
 *
 * @param replacers the plugins that bind a {@link Seam}, which take part in composing each network
 */
public record Contribution(List<Offer> offers, List<Module> replacers) {
    public static Contribution of(Offer offer) {
        return new Contribution(List.of(offer), List.of());
    }

    /** Reads the plugins' bindings. Nothing is injected yet, since a replaced seam may need a scenario's settings. */
    public static Contribution of(List<? extends Module> plugins) {
        List<Offer> offers = new ArrayList<>();
        for (Element element : Elements.getElements(plugins)) {
            if (element instanceof com.google.inject.spi.Message error) {
                throw new InputException("a plugin failed to set itself up: " + error.getMessage());
            }
            if (element instanceof InstanceBinding<?> binding
                    && binding.getInstance() instanceof Registration registration) {
                offers.add(Offer.of(registration.component()));
            }
        }
        return new Contribution(
                offers.stream().distinct().toList(),
                plugins.stream()
                        .filter(plugin -> !seamsOf(plugin).isEmpty())
                        .map(Module.class::cast)
                        .toList());
    }

    /** Returns the names of the seams that a plugin replaces. */
    public static List<String> seamsOf(Module plugin) {
        List<String> names = new ArrayList<>();
        for (Element element : Elements.getElements(plugin)) {
            if (element instanceof Binding<?> binding && binding.getKey().getAnnotationType() == null) {
                Seam seam = binding.getKey().getTypeLiteral().getRawType().getAnnotation(Seam.class);
                if (seam != null) {
                    names.add(seam.value());
                }
            }
        }
        return names;
    }

    static void requireOneForEachSeam(List<Module> replacers) {
        Map<String, Module> bySeam = new HashMap<>();
        for (Module plugin : replacers) {
            for (String seam : seamsOf(plugin)) {
                Module earlier = bySeam.put(seam, plugin);
                if (earlier != null) {
                    throw new InputException("both " + earlier.getClass().getName() + " and "
                            + plugin.getClass().getName() + " replace the " + seam + "; load only one");
                }
            }
        }
    }

    boolean isEmpty() {
        return offers.isEmpty() && replacers.isEmpty();
    }

    /** Returns the classes whose code decides results. */
    List<Class<?>> code() {
        Stream<Class<?>> components = offers.stream()
                .map(offer -> offer.supplier() == null
                        ? offer.type()
                        : offer.supplier().getClass());
        return Stream.concat(components, replacers.stream().<Class<?>>map(Object::getClass))
                .toList();
    }
}
