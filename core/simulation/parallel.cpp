#include "simulation/parallel.h"

#include <algorithm>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>

#include "simulation/job_worker.h"
#include "simulation/schedule.h"

namespace eonlab {
namespace {

/// What the threads of one study share.
class SharedStudy {
 public:
  SharedStudy(Results& results, const std::function<void()>& after_run)
      : results_(&results), after_run_(&after_run), schedule_(results) {}

  void work() {
    try {
      JobWorker worker(results_->experiment());
      while (const std::optional<Job> job = take()) {
        worker.start(*job);
        bool ended = false;
        while (!ended && still_wanted(*job)) ended = worker.step(0.1);
        if (ended) hand_in(*job, worker.outcome());
      }
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
    }
  }

  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  std::optional<Job> take() {
    const std::lock_guard lock(mutex_);
    return failure_ ? std::nullopt : schedule_.next();
  }

  bool still_wanted(Job job) {
    const std::lock_guard lock(mutex_);
    return !failure_ && results_->wants(job);
  }

  void hand_in(Job job, Outcome outcome) {
    const std::lock_guard lock(mutex_);
    results_->add(job, std::move(outcome));
    if (*after_run_) (*after_run_)();
  }

  Results* results_;
  const std::function<void()>* after_run_;
  Schedule schedule_;
  std::mutex mutex_;
  std::exception_ptr failure_;
};

}  // namespace

void run_missing(Results& results, int threads, const std::function<void()>& after_run) {
  if (threads == 0) threads = static_cast<int>(std::thread::hardware_concurrency());
  threads = std::min(threads, results.most_runs());
  SharedStudy study(results, after_run);
  std::vector<std::thread> others;
  for (int count = 1; count < threads; ++count) {
    try {
      others.emplace_back([&study] { study.work(); });
    } catch (const std::system_error&) {
      break;  // The system has no more threads to give. Fewer reach the same results.
    }
  }
  study.work();
  for (std::thread& thread : others) thread.join();
  study.rethrow();
}

Results run_experiment(const Experiment& experiment, int threads) {
  Results results(experiment);
  run_missing(results, threads);
  return results;
}

}  // namespace eonlab
