package org.crossmul.harness.cli;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The public Java API on the class path, as one line for each thing that a program can rely on. */
public final class PublicSignatures {
  /** Ends the line of a type that a program can extend or implement. */
  static final String EXTENSIBLE = " is extensible";

  /** Marks a method that such a program has to implement. */
  static final String REQUIRES = " requires ";

  private static final String PREFIX = "org.crossmul.";
  private static final Set<String> PACKAGES =
      Set.of(
          "api",
          "io",
          "testkit",
          "testkit.junit",
          "reductions",
          "reductions.exact",
          "reductions.graph",
          "reductions.grammar",
          "reductions.polynomial",
          "reductions.converse",
          "reports",
          "reports.results");

  /** {@code Reports.text} takes this type of an internal package. */
  private static final String TERMINAL = PREFIX + "reports.document.Terminal";

  private PublicSignatures() {}

  /** Prints the lines, to be stored when a release adds to them. */
  public static void main(String[] args) {
    all().forEach(System.out::println);
  }

  static SortedSet<String> all() {
    SortedSet<String> lines = new TreeSet<>();
    new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(PACKAGES.stream().map(name -> PREFIX + name).toList())
            .stream()
            .filter(
                type ->
                    PACKAGES.contains(type.getPackageName().substring(PREFIX.length()))
                        || type.getName().equals(TERMINAL))
            .map(JavaClass::reflect)
            .filter(PublicSignatures::isVisible)
            .forEach(type -> lines.addAll(of(type)));
    return lines;
  }

  static List<String> of(Class<?> type) {
    Stream<String> kind =
        Stream.of(
            type.isInterface() ? " is an interface" : " is a class",
            isExtensible(type) ? EXTENSIBLE : "",
            Modifier.isAbstract(type.getModifiers()) ? "" : " is concrete");
    Stream<String> supertypes =
        withAncestors(type)
            .flatMap(PublicSignatures::parents)
            .filter(parent -> !parent.equals(Object.class))
            .map(parent -> " extends " + parent.getTypeName());
    Stream<String> members =
        Stream.concat(Arrays.stream(type.getDeclaredConstructors()), fieldsAndMethods(type))
            .filter(
                member ->
                    isVisible(member.getModifiers())
                        && !member.isSynthetic()
                        && !isOfEveryObject(member))
            .flatMap(member -> acceptedForms(member).map(form -> " has " + form));
    Stream<String> required =
        Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> isExtensible(type) && Modifier.isAbstract(method.getModifiers()))
            .map(method -> REQUIRES + describe(method));
    Stream<String> overridable =
        fieldsAndMethods(type)
            .filter(Method.class::isInstance)
            .filter(
                method ->
                    isExtensible(type) && isVisible(method.getModifiers()) && !method.isSynthetic())
            .filter(method -> (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0)
            .map(method -> " lets a program override " + describe(method));
    return Stream.of(kind, supertypes, members, required, overridable)
        .flatMap(facts -> facts)
        .filter(fact -> !fact.isEmpty() && !fact.contains(".internal."))
        .map(
            fact ->
                (type.getName() + fact).replace(PREFIX, "").replaceAll("java\\.(lang|util)\\.", ""))
        .toList();
  }

  /** Returns the type, and those of this project from which it inherits. */
  private static Stream<Class<?>> withAncestors(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(
        Stream.of(type),
        parents
            .filter(parent -> parent.getName().startsWith(PREFIX))
            .flatMap(PublicSignatures::withAncestors));
  }

  private static Stream<Type> parents(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()));
  }

  /** An inherited member counts, unless the type declares it again. */
  private static Stream<Member> fieldsAndMethods(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(),
            type.getDeclaredMethods(),
            type.getFields(),
            type.getMethods())
        .flatMap(Arrays::stream)
        .filter(member -> member.getDeclaringClass().getName().startsWith(PREFIX))
        .distinct();
  }

  /** A static method that takes a supplier of any engine also takes one of float64 engines. */
  private static Stream<String> acceptedForms(Member member) {
    String form = describe(member);
    return Modifier.isStatic(member.getModifiers())
        ? Stream.of(
            form,
            form.replaceAll(
                "(\\(.*Supplier<\\? extends \\S*)AnyEngine>", "$1MultiplicationEngine>"))
        : Stream.of(form);
  }

  private static String describe(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    if (member instanceof Field field) {
      return (modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName())
              .strip()
          + constant(field);
    }
    Executable callable = (Executable) member;
    String name =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String thrown = names(callable.getGenericExceptionTypes());
    return (modifiers + " " + name).strip()
        + "("
        + names(callable.getGenericParameterTypes())
        + (callable.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  /**
   * A compiler copies the value of a constant into the programs that use it. Only the format
   * version is meant to change.
   */
  private static String constant(Field field) {
    boolean copied =
        !field.getName().equals("FORMAT_VERSION")
            && Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType().equals(String.class));
    try {
      return copied ? " = " + field.get(null) : "";
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
  }

  private static boolean isOfEveryObject(Member member) {
    return Set.of("equals", "hashCode", "toString").contains(member.getName());
  }

  private static boolean isExtensible(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(c -> isVisible(c.getModifiers())));
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
