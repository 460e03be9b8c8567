// Both ends of the messages between the command and its workers, each of which has a module of its
// own. JavaScript only carries their text.

#include <emscripten/bind.h>

#include <nlohmann/json.hpp>
#include <optional>

#include "base/input_error.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/values.h"
#include "formats/results/results_file.h"
#include "host.h"
#include "simulation/job_worker.h"
#include "simulation/schedule.h"

namespace eonlab {
namespace {

Json outcome_of(const Json& order) {
  static std::optional<JobWorker> worker;
  if (order.contains("experiment")) worker.emplace(experiment_from_json(order.at("experiment")));
  worker->start({order.at("point").get<int>(), order.at("run").get<int>()});
  // A call that has begun is never moved to the optimising compiler's code, so each is short.
  while (!worker->step(0.02)) continue;
  return numbers_json(worker->outcome());
}

std::string do_job(const std::string& order) {
  Json report;
  try {
    report["outcome"] = outcome_of(parse_json(order, NonFinite::refuse, max_study_file_values));
  } catch (const InputError& error) {
    report["input_error"] = error.what();
  } catch (const std::exception& error) {
    report["error"] = error.what();
  }
  return dump_json(report);
}

/// Throws what the worker caught.
Outcome outcome_in(const std::string& text) {
  const Json report = parse_json(text);
  if (const Json* error = find_member(report, "input_error"))
    throw InputError(error->get<std::string>());
  if (const Json* error = find_member(report, "error"))
    throw std::runtime_error(error->get<std::string>());
  return outcome_from_json(report.at("outcome"));
}

}  // namespace

int platform::cores() {
  return ask_host("cores").as<int>();
}

void platform::run_missing(Results& results, int threads, const std::function<void()>& after_run) {
  if (threads == 0) threads = cores();
  Schedule schedule(results);
  std::vector<Job> last_jobs;  // By worker.
  const auto give_job = [&](int worker) {
    const std::optional<Job> job = schedule.next();
    if (!job) return false;
    Json order;
    order["point"] = job->point;
    order["run"] = job->run;
    if (worker == std::ssize(last_jobs)) {
      order["experiment"] = experiment_to_json(results.experiment());
      last_jobs.emplace_back();
    }
    last_jobs[worker] = *job;
    ask_host("sendOrder", worker, dump_json(order));
    return true;
  };

  int busy = 0;
  while (busy < threads && give_job(busy)) ++busy;
  // Once a precision is reached, the runs still under way are not waited for.
  while (busy > 0 && !results.complete()) {
    const emscripten::val report = ask_host("awaitReport");
    const int worker = report["worker"].as<int>();
    results.add(last_jobs[worker], outcome_in(report["text"].as<std::string>()));
    if (!give_job(worker)) --busy;
    after_run();
  }
}

}  // namespace eonlab

EMSCRIPTEN_BINDINGS(eonlab_jobs) {
  emscripten::function("doJob", &eonlab::do_job);
}
