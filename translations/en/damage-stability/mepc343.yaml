format: 1

clauses:
  "3.1":
    title: Openings above the final waterline
    summary: >-
      Every opening that could spread the flooding must stay above the final waterline, air pipes and weathertight
      doors and hatches among them. Only watertight manholes, flush scuttles and small cargo hatches, remotely worked
      sliding watertight doors and fixed sidescuttles are excepted. So is a hinged watertight door that a surveyor
      attests is always shut at sea, or else quick-acting, normally shut at sea and indicated on the bridge.
