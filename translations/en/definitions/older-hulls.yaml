format: 1
title: Hulls that fall short of regulation 19
