package org.crossmul.harness.operation;

import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload.Layout;

/**
 * The input of a trial.
 *
 * @param layout how to lay out the operands; only a product has other than the plain one
 * @param given the user's matrices; if there are none, the input is generated from the seed
 */
public record Problem(Shape shape, Layout layout, long seed, List<Matrix> given) {}
