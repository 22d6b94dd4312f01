package dev.serialised.kafka;

import dev.serialised.Codec;
import dev.serialised.SerialisedException;
import dev.serialised.schema.Schema;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;

/** Reads the properties for either keys or values. Every mistake is a {@link ConfigException} that names its property. */
final class SerdeProperties {
    private static final String RESOURCE = "classpath:";

    private final Map<String, ?> properties;
    private final String classProperty;
    private final String schemasProperty;
    private final String validateProperty;

    SerdeProperties(Map<String, ?> properties, boolean isKey) {
        String prefix = isKey ? "key.serialised." : "value.serialised.";
        this.properties = properties;
        this.classProperty = prefix + "class";
        this.schemasProperty = prefix + "earlier.schemas";
        this.validateProperty = prefix + "validate";
        List<String> known = List.of(classProperty, schemasProperty, validateProperty);
        for (String name : properties.keySet()) {
            // A misspelt "validate" would silently turn the checks off.
            if (name.startsWith(prefix) && !known.contains(name)) {
                throw new ConfigException("Unknown configuration \"" + name + "\". The known ones are " + known + ".");
            }
        }
    }

    /** The settings, for a codec that must read its type as some kind of {@code readAs}. */
    Settings settings(Class<?> readAs) {
        Class<?> owner = codecOwner();
        Codec<?, ?> codec = codec(owner, readAs);
        List<Schema> earlier = new ArrayList<>();
        for (String location : schemaLocations()) {
            earlier.add(earlierSchema(location, owner, codec));
        }
        Object validates =
                ConfigDef.parseType(validateProperty, properties.get(validateProperty), ConfigDef.Type.BOOLEAN);
        return new Settings(codec, earlier, Objects.equals(validates, true));
    }

    private Class<?> codecOwner() {
        Object name = properties.get(classProperty);
        if (name == null) {
            throw new ConfigException("Missing required configuration \"" + classProperty
                    + "\". Set it to a generated serialiser, such as com.example.OrderSerialiser.");
        }
        return (Class<?>) ConfigDef.parseType(classProperty, name, ConfigDef.Type.CLASS);
    }

    private Codec<?, ?> codec(Class<?> owner, Class<?> readAs) {
        try {
            Field field = owner.getDeclaredField("CODEC");
            // The serialiser of a package-private type is package-private too.
            field.trySetAccessible();
            if (!Modifier.isStatic(field.getModifiers()) || !(field.get(null) instanceof Codec<?, ?> codec)) {
                throw badClass(owner, "Its field CODEC must be static, and hold a " + Codec.class.getName() + ".");
            }
            if (field.getGenericType() instanceof ParameterizedType declared
                    && raw(declared.getActualTypeArguments()[1]) instanceof Class<?> read
                    && !readAs.isAssignableFrom(read)) {
                throw badClass(
                        owner,
                        "Its CODEC reads a " + read.getName() + ", which is not a pointer. Use SerialisedSerde.");
            }
            return codec;
        } catch (NoSuchFieldException e) {
            throw causedBy(
                    e,
                    badClass(
                            owner,
                            "It has no field CODEC. Name the generated serialiser, such as OrderSerialiser for Order."
                                    + " For a generic type, name a class of your own with a static CODEC."));
        } catch (IllegalAccessException e) {
            throw causedBy(
                    e,
                    badClass(owner, "Its CODEC is out of reach. Open its package to the module dev.serialised.kafka."));
        }
    }

    private static Type raw(Type type) {
        return type instanceof ParameterizedType generic ? generic.getRawType() : type;
    }

    private List<String> schemaLocations() {
        Object listed = ConfigDef.parseType(schemasProperty, properties.get(schemasProperty), ConfigDef.Type.LIST);
        return listed instanceof List<?> locations
                ? locations.stream()
                        .map(String::valueOf)
                        .filter(location -> !location.isBlank())
                        .toList()
                : List.of();
    }

    private Schema earlierSchema(String location, Class<?> owner, Codec<?, ?> codec) {
        try {
            Schema schema = location.startsWith(RESOURCE)
                    ? resource(location.substring(RESOURCE.length()), owner)
                    : Schema.load(Path.of(location));
            Settings.requireUsable(schema, codec);
            return schema;
        } catch (NoSuchFileException e) {
            throw causedBy(
                    e,
                    new ConfigException(
                            schemasProperty,
                            location,
                            "There is no such file. For a resource, put \"" + RESOURCE + "\" before its name."));
        } catch (IOException | InvalidPathException | SerialisedException e) {
            throw causedBy(e, new ConfigException(schemasProperty, location, e.getMessage()));
        }
    }

    /** Looks where the codec came from, since a container may hide the application from this library's loader. */
    private static Schema resource(String name, Class<?> owner) throws IOException {
        try (InputStream in = owner.getResourceAsStream(name.startsWith("/") ? name : "/" + name)) {
            if (in == null) {
                throw new FileNotFoundException(
                        "There is no such resource on the class path of " + owner.getName() + ".");
            }
            return Schema.from(in.readAllBytes());
        }
    }

    private ConfigException badClass(Class<?> owner, String reason) {
        return new ConfigException(classProperty, owner.getName(), reason);
    }

    /** No constructor of {@link ConfigException} takes a cause. */
    private static ConfigException causedBy(Exception cause, ConfigException mistake) {
        mistake.initCause(cause);
        return mistake;
    }
}
