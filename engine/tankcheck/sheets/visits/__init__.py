"""One inspection after another, on the data of tank files. rules/visits.yaml says which inputs belong to one."""
