package org.crossmul.engines.generation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class {@code X} from which the build also generates {@code FloatX}, in the same package
 * (see {@code src/build/Float32Sources.java}). In that copy, {@code double}, {@code Double}, {@code
 * DoubleVector}, {@code Matrix}, {@code MultiplicationEngine} and the name of every marked class
 * become their float32 counterparts. So write sizes in terms of {@code Double.BYTES}, and write no
 * literal of type {@code double}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface AlsoFloat32 {}
