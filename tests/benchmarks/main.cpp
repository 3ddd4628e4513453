// The workloads, and the race on Google Benchmark.
#include <kmp/reference/cases.hpp>

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <random>

#include "tests/benchmarks/race.hpp"

namespace kmp::bench {

Int count_matches(std::string_view text, std::string_view pattern) {
  Int count = 0;
  for (; text.size() >= pattern.size(); text.remove_prefix(1))
    count += text.starts_with(pattern) ? 1 : 0;
  return count;
}

void Race::enter(const std::string& name, Int expected, std::function<Int()> work) {
  const auto timed = [=, work = std::move(work)](benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
      if (const Int got = work(); got != expected) {
        fmt::print(stderr, "{} gave {}, not {}\n", name, got, expected);
        std::exit(1);
      }
    }
  };
  benchmark::RegisterBenchmark(name.c_str(), timed)->MinTime(0.002);
}

void Race::run(int repetitions) {
  struct Reporter : benchmark::BenchmarkReporter {
    std::map<std::string, double> best;
    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
      for (const Run& run : runs) {
        if (run.run_type != Run::RT_Iteration) continue;
        const double seconds = run.real_accumulated_time / static_cast<double>(run.iterations);
        double& least = best.try_emplace(run.run_name.function_name, seconds).first->second;
        least = std::min(least, seconds);
      }
    }
  } reporter;
  std::vector<std::string> words{"benchmarks", "--benchmark_enable_random_interleaving",
                                 fmt::format("--benchmark_repetitions={}", repetitions)};
  std::vector<char*> argv{words[0].data(), words[1].data(), words[2].data()};
  int argc = static_cast<int>(argv.size());
  benchmark::Initialize(&argc, argv.data());
  benchmark::RunSpecifiedBenchmarks(&reporter);
  best_ = reporter.best;
}

double geometric_mean(const std::vector<double>& values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

}  // namespace kmp::bench

int main(int argc, char** argv) {
  using namespace kmp::bench;
  using kmp::reference::one_letter;
  constexpr kmp::Int size = 32 << 20;
  std::string english(size, '\0');
  if (argc != 3 || !std::ifstream(argv[2]).read(english.data(), size)) {
    fmt::print(stderr, "usage: benchmarks searchers|modules|scaling FILE_WITH_32_MiB_OF_ENGLISH\n");
    return 2;
  }
  std::string dna(size, '\0');
  std::mt19937 random(1);
  for (char& c : dna) c = "ACGT"[random() % 4];
  const std::string run = one_letter(size);
  const std::string middle = one_letter(15) + 'b' + one_letter(16);
  const std::string early = std::string(run).replace(100, middle.size(), middle);
  const std::string fibonacci = kmp::reference::fibonacci(size);
  const std::string prose = english.substr(english.find("the act of", size / 2), 64);

  const std::vector<Workload> workloads{{"English, 4", english, "that"},
                                        {"English, 16", english, prose.substr(0, 16)},
                                        {"English, 64", english, prose},
                                        {"DNA, 16", dna, dna.substr(size / 2, 16)},
                                        {"DNA, 64", dna, dna.substr(size / 2, 64)},
                                        {"aⁿ, a³¹b", run, one_letter(31) + 'b'},
                                        {"aⁿ, ba³¹", run, 'b' + one_letter(31)},
                                        {"aⁿ, a¹⁵ba¹⁶", run, middle},
                                        {"the same, one early match", early, middle},
                                        {"aⁿ, a³²", run, one_letter(32)},
                                        {"Fibonacci, 987", fibonacci, fibonacci.substr(0, 987)}};
  const std::string_view part = argv[1];
  if (part == "searchers") {
    compare_searchers(workloads);
  } else if (part == "modules") {
    compare_modules(workloads);
  } else {
    measure_scaling();
  }
}
