// pagmo's NSGA-II, with its default operators and one mutation per child on average, on mass against one node's displacement.
// Variables and objectives are logarithms, as the front spans decades. pagmo's NSGA-II takes no constraints, so an
// infeasible design ranks behind every feasible one, by its violation: the order of Deb's constrained dominance.
// It is credited with every feasible design that it ever evaluates, not only its population.
// Prints its whole time, then "seconds mass displacement areas..." for each that no earlier one dominates.
#include "skyline.hpp"
#include <map>
#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

using pagmo::vector_double;

static const Truss truss;
static const auto massPerArea = readArray<double>(), least = readArray<double>(), most = readArray<double>(),
                  tension = readArray<double>(), compression = readArray<double>(), limit = readArray<double>();
static const auto limited = readArray<int>(), watched = readArray<int>(), settings = readArray<int>();
static Skyline solver(truss);
static std::vector<vector_double> feasible;
static double start;

struct Sizing {
  vector_double fitness(const vector_double &x) const {
    static vector_double area(truss.groups);
    double mass = 0, violation = 0, displacement = 0;
    for (int g = 0; g < truss.groups; g++) mass += massPerArea[g] * (area[g] = std::exp(x[g]));
    solver.analyse(area.data());
    for (int c = 0; c < truss.loadings; c++) {
      const double *u = &solver.displacement[c * truss.unknowns];
      for (int m = 0; m < truss.members; m++) {
        const int g = truss.group[m];
        const double stress = solver.force[c * truss.members + m] / area[g];
        violation += std::max(0.0, std::max(stress / tension[g], -stress / compression[g]) - 1);
      }
      for (size_t k = 0; k < limited.size(); k++) violation += std::max(0.0, std::abs(u[limited[k]]) / limit[k] - 1);
      double squares = 0;
      for (int d : watched) squares += u[d] * u[d];
      displacement = std::max(displacement, std::sqrt(squares));
    }
    if (violation > 0) return {100 + violation, 100 + violation};
    feasible.push_back({0, mass, displacement});
    feasible.back().insert(feasible.back().end(), area.begin(), area.end());
    // Reading the clock costs as much as a small analysis, so it is read now and then and never late.
    static double seconds = 0;
    if (feasible.size() % 32 == 1) seconds = processorSeconds() - start;
    feasible.back()[0] = seconds;
    return {std::log(mass), std::log(displacement)};
  }
  std::pair<vector_double, vector_double> get_bounds() const {
    vector_double low, high;
    for (int g = 0; g < truss.groups; g++) low.push_back(std::log(least[g])), high.push_back(std::log(most[g]));
    return {low, high};
  }
  vector_double::size_type get_nobj() const { return 2; }
};

int main() {
  const unsigned seed = settings[0], size = settings[1], generations = settings[2];
  feasible.reserve(size * (generations + 1));
  start = processorSeconds();
  pagmo::nsga2 method(generations, 0.95, 10, 1.0 / truss.groups, 50, seed);
  method.evolve(pagmo::population(pagmo::problem(Sizing{}), size, seed));
  std::cout.precision(12);
  std::cout << processorSeconds() - start << '\n';
  std::map<double, double> front;
  for (const auto &point : feasible) {
    auto next = front.upper_bound(point[1]);
    if (next != front.begin() && std::prev(next)->second <= point[2]) continue;
    while (next != front.end() && next->second >= point[2]) next = front.erase(next);
    front[point[1]] = point[2];
    for (double value : point) std::cout << value << ' ';
    std::cout << '\n';
  }
}
