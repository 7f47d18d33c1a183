// Analyses the given designs in turn, `count` in all. Prints the seconds, then the last design's forces.
#include "skyline.hpp"

int main() {
  const Truss truss;
  const auto designs = readArray<double>();
  const int count = readArray<int>()[0], designCount = designs.size() / truss.groups;
  Skyline solver(truss);
  const double start = processorSeconds();
  for (int k = 0; k < count; k++) solver.analyse(&designs[(k % designCount) * truss.groups]);
  std::cout.precision(17);
  std::cout << processorSeconds() - start;
  for (double force : solver.force) std::cout << ' ' << force;
}
