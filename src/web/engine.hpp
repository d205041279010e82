#pragma once

#include "web/stage.hpp"

namespace shadelab::web {

/// Answers the requests of page/protocol.ts, for all the stages on a page. Files are in `folder`, where the page puts
/// what it is given and finds what is made.
class Engine {
public:
    explicit Engine(Path folder) : folder_(std::move(folder)) {}

    /// {"value": …}, or {"error": "…"}.
    std::string answer(const std::string& request);

private:
    using Handler = Json (Engine::*)(const Json&);

    Stage& stageOf(const Json& request) const;
    FigureRenderer& figures();
    Opened requested(const Json& request);

    Json create(const Json& request);
    Json release(const Json& request);
    Json forgetContext(const Json& request);
    Json frame(const Json& request);
    Json use(const Json& request);
    Json point(const Json& request);
    Json key(const Json& request);
    Json notify(const Json& request);
    Json set(const Json& request);
    Json open(const Json& request);
    Json link(const Json& request);
    Json save(const Json& request);
    Json saveCode(const Json& request);
    Json png(const Json& request);
    Json probe(const Json& request);
    Json lessons(const Json& request);
    Json thumbnail(const Json& request);
    Json look(const Json& request);

    Path folder_;
    Assets assets_;
    std::optional<FigureRenderer> figures_;  ///< Made with the first picture, and again after a lost context.
    std::map<int, std::unique_ptr<Stage>> stages_;
    std::map<std::size_t, Lesson> bundles_;  ///< By their text's hash, as many figures share one.
    int lastStage_ = 0;
};

}  // namespace shadelab::web
