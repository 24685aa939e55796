// The parts of a Postman Collection v2.1 that we write. A key that is undefined is left out.
export {};
