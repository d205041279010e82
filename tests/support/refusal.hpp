#pragma once

#include "base/error.hpp"

#include <gtest/gtest.h>

namespace shadelab {

/// `work` must throw an Error whose message holds each of the `words`.
template <typename Work>
void expectRefusal(Work work, const std::vector<std::string>& words) {
    try {
        work();
        ADD_FAILURE() << "accepted, where an error should say " << words.front();
    } catch (const Error& error) {
        const std::string message = error.what();
        for (const std::string& word : words) {
            EXPECT_NE(message.find(word), std::string::npos) << message << "\nlacks " << word;
        }
    }
}

}  // namespace shadelab
