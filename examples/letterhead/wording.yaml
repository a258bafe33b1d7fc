# tankcheck check examples/dome-roof.yaml --template examples/letterhead -o report.pdf
firm: Example Engineering
logo: logo.svg
title: Fitness assessment
