package org.dim3.internal.desktop.link;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** An object of a module that the plugin cannot name, or none. */
final class Remote {
    private static final Remote NONE = new Remote(null);

    private final @Nullable Object target;

    Remote(@Nullable Object target) {
        this.target = target;
    }

    static Remote service(String className) {
        ClassLoader all = Lookup.getDefault().lookup(ClassLoader.class);
        try {
            return new Remote(Lookup.getDefault()
                    .lookup(Class.forName(className, false, all == null ? Remote.class.getClassLoader() : all)));
        } catch (ClassNotFoundException e) {
            return NONE;
        }
    }

    Optional<Method> method(String name, int parameters) {
        return Stream.ofNullable(target)
                .flatMap(object -> Arrays.stream(object.getClass().getMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .filter(method ->
                        parameters != 1 || !name.endsWith("Listener") || method.getParameterTypes()[0].isInterface())
                .findFirst();
    }

    Remote call(String name, Object... arguments) {
        Optional<Method> method = method(name, arguments.length).filter(Method::trySetAccessible);
        try {
            return method.isEmpty() ? NONE : new Remote(method.get().invoke(target, arguments));
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            Logger.getLogger(Remote.class.getName()).log(Level.INFO, "Gephi refused " + name, e);
            return NONE;
        }
    }

    Remote field(String name) {
        try {
            Field field = target == null ? null : target.getClass().getDeclaredField(name);
            return field != null && field.trySetAccessible() ? new Remote(field.get(target)) : NONE;
        } catch (ReflectiveOperationException e) {
            return NONE;
        }
    }

    <T> Optional<T> as(Class<T> type) {
        return Optional.ofNullable(target).filter(type::isInstance).map(type::cast);
    }
}
