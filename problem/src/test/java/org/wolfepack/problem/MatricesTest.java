package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatricesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 32, 33, 70})
  void anyOneCellBreaksSymmetry(int size) {
    double[] matrix = new double[size * size];
    assertThat(Matrices.isSymmetric(matrix, size)).isTrue();
    for (int cell = 0; cell < matrix.length; cell++) {
      matrix[cell] = 1;
      assertThat(Matrices.isSymmetric(matrix, size)).isEqualTo(cell / size == cell % size);
      matrix[cell] = 0;
    }
  }
}
