// The direct stiffness method as one would write it by hand for speed: reverse Cuthill-McKee order,
// skyline LDL^T, every index and product worked out once, nothing allocated per design.
#pragma once
#include <algorithm>
#include <cmath>
#include <ctime>
#include <iostream>
#include <vector>

inline double processorSeconds() { return double(std::clock()) / CLOCKS_PER_SEC; }

// Arrays arrive on standard input as a count followed by the values: see peers/input.ts.
template <class T> std::vector<T> readArray() {
  size_t count;
  std::cin >> count;
  std::vector<T> values(count);
  for (T &value : values) std::cin >> value;
  return values;
}

// Member m stretches by the sum of coefficient[p] * u[dof[p]], for p from start[m] to start[m + 1] - 1.
struct Truss {
  std::vector<int> sizes = readArray<int>();
  int unknowns = sizes[0], members = sizes[1], groups = sizes[2], loadings = sizes[3];
  std::vector<int> group = readArray<int>(), start = readArray<int>(), dof = readArray<int>();
  std::vector<double> coefficient = readArray<double>(), stiffness = readArray<double>(), loads = readArray<double>();
};

class Skyline {
  struct Entry { int at; double product; };
  const Truss &truss;
  // Row i holds columns first[i] to i, and entry (i, j) is values[offset[i] + j].
  std::vector<int> first, offset, entryStart;
  std::vector<Entry> entries;
  std::vector<double> values, reciprocal, k;

public:
  std::vector<double> displacement, force;

  explicit Skyline(const Truss &t)
      : truss(t), first(t.unknowns), offset(t.unknowns), entryStart(1), reciprocal(t.unknowns), k(t.members),
        displacement(t.loads.size()), force(t.loadings * t.members) {
    for (int i = 0; i < t.unknowns; i++) first[i] = i;
    for (int m = 0; m < t.members; m++)
      for (int p = t.start[m]; p < t.start[m + 1]; p++)
        for (int q = t.start[m]; q < t.start[m + 1]; q++) first[t.dof[p]] = std::min(first[t.dof[p]], t.dof[q]);
    int size = 0;
    for (int i = 0; i < t.unknowns; i++) offset[i] = (size += i - first[i] + 1) - 1 - i;
    values.resize(size);
    for (int m = 0; m < t.members; m++) {
      for (int p = t.start[m]; p < t.start[m + 1]; p++)
        for (int q = t.start[m]; q < t.start[m + 1]; q++)
          if (t.dof[q] <= t.dof[p]) entries.push_back({offset[t.dof[p]] + t.dof[q], t.coefficient[p] * t.coefficient[q]});
      entryStart.push_back(entries.size());
    }
  }

  void analyse(const double *area) {
    const Truss &t = truss;
    const int n = t.unknowns;
    std::fill(values.begin(), values.end(), 0.0);
    for (int m = 0; m < t.members; m++) {
      const double km = k[m] = t.stiffness[m] * area[t.group[m]];
      for (int e = entryStart[m]; e < entryStart[m + 1]; e++) values[entries[e].at] += km * entries[e].product;
    }
    for (int i = 0; i < n; i++) {
      double *row = values.data() + offset[i];
      for (int j = first[i] + 1; j < i; j++) {
        const double *other = values.data() + offset[j];
        double sum = 0;
        for (int c = std::max(first[i], first[j]); c < j; c++) sum += row[c] * other[c];
        row[j] -= sum;
      }
      double pivot = row[i];
      for (int j = first[i]; j < i; j++) {
        const double multiplier = row[j] * reciprocal[j];
        pivot -= multiplier * row[j];
        row[j] = multiplier;
      }
      reciprocal[i] = 1 / pivot;
    }
    for (int c = 0; c < t.loadings; c++) {
      double *u = displacement.data() + c * n;
      for (int i = 0; i < n; i++) {
        const double *row = values.data() + offset[i];
        double sum = 0;
        for (int j = first[i]; j < i; j++) sum += row[j] * u[j];
        u[i] = t.loads[c * n + i] - sum;
      }
      for (int i = 0; i < n; i++) u[i] *= reciprocal[i];
      for (int i = n - 1; i > 0; i--) {
        const double *row = values.data() + offset[i];
        const double known = u[i];
        for (int j = first[i]; j < i; j++) u[j] -= row[j] * known;
      }
      for (int m = 0; m < t.members; m++) {
        double elongation = 0;
        for (int p = t.start[m]; p < t.start[m + 1]; p++) elongation += t.coefficient[p] * u[t.dof[p]];
        force[c * t.members + m] = k[m] * elongation;
      }
    }
  }
};
