#pragma once

#include <deque>

namespace shadelab {

/// Undo and redo, by keeping copies of a value.
template <typename State>
class History {
public:
    static constexpr std::size_t kMostSteps = 500;

    explicit History(State first) : current_(std::move(first)) {}

    /// Changing it changes the present without making a step.
    State& current() { return current_; }
    const State& current() const { return current_; }

    /// Makes a step, if anything changed.
    void commit(const State& state) {
        if (state == current_) return;
        past_.push_back(std::move(current_));
        if (past_.size() > kMostSteps) past_.pop_front();
        current_ = state;
        future_.clear();
    }

    bool canUndo() const { return !past_.empty(); }
    bool canRedo() const { return !future_.empty(); }
    void undo() { shift(past_, future_); }
    void redo() { shift(future_, past_); }

private:
    void shift(std::deque<State>& from, std::deque<State>& to) {
        if (from.empty()) return;
        to.push_back(std::move(current_));
        current_ = std::move(from.back());
        from.pop_back();
    }

    State current_;
    std::deque<State> past_, future_;
};

}  // namespace shadelab
