format: 1
title: Figures of regulation 18 that others use
