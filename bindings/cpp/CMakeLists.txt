cmake_minimum_required(VERSION 3.16)
project(springprox_example CXX)

find_package(springprox REQUIRED)

add_executable(example example.cpp)
target_compile_features(example PRIVATE cxx_std_11)
target_link_libraries(example PRIVATE springprox::springprox)
